// What the adapter uses of numbl, as scripts/build/numbl builds it. numbl exports few of these types.
import type * as core from 'numbl';
import type { NodeFileIOAdapter } from 'numbl/node';

export type Value = core.RuntimeValue;
/** No output, one, or several. */
export type Outputs = Value | Value[] | undefined;
type Builtin = (outputs: number, args: Value[]) => Outputs;

/** A statement, an expression or the target of an assignment. */
export interface Node {
  type: string;
  span: { file: string; start: number; end: number };
  name: string;
  params: string[];
  outputs: string[];
  body: Node[];
  args: Node[];
  indices: Node[];
  base: Node;
  expr: Node;
  lvalue: Node;
  lvalues: Node[];
  value: string;
  step?: Node | null;
  operand?: Node;
  varName?: string;
  catchVar?: string | null;
  names: string[];
  superClasses: string[];
}

export interface Syntax {
  body: Node[];
}

export interface CallSite {
  callerFile: string | null;
  callerLine: number;
}

export interface Environment {
  rt: Runtime | null;
  globalNames: Set<string>;
  get(name: string): Value | undefined;
  set(name: string, value: Value): void;
  setLocal(name: string, value: Value): void;
  clearVariable(name: string): void;
  clearVariables(): void;
  toRecord(): Record<string, Value>;
}

interface Frame {
  env: Environment;
  file: string;
  at(site: { file: string }): Frame;
}

export interface Runtime {
  $file: string | null;
  $line: number;
  $callStack: CallSite[];
  searchPaths: string[];
  customBuiltins: Record<string, Builtin | undefined>;
  files: { flush(): void; closeAll?(): void };
  onCwdChange: (() => void) | null;
  /** Hears numbl's own warnings. */
  warn(message: string): void;
  emitOutput(text: string, isError: boolean): void;
  output(text: string): void;
  /** The error that a `catch` took last. */
  lastError?: unknown;
  horzcat(values: Value[]): Value;
  indexStore(base: Value | undefined, indices: unknown[], value: Value, ...flags: unknown[]): Value;
  callBuiltin(name: string, outputs: number, args: Value[]): unknown;
  dispatch(name: string, outputs: number, args: Value[]): Outputs;
  /** Indexing a function handle calls it. */
  index(base: Value, args: Value[], outputs: number): Outputs;
  /** Frees the temporary values of `action`. */
  withScope<T>(action: () => T): T;
  annotateError(error: unknown): void;
}

export interface Target {
  kind: string;
  name: string;
}

/** The code that is loaded. */
export interface CodeIndex {
  searchPaths: string[];
  fileASTCache: Map<string, Syntax>;
  filesByFuncName: Map<string, { fileName: string; source: string }>;
  fileToFuncName: Map<string, string>;
  functionIndex: object;
  /** Throws for what must not be compiled. */
  vet(node: Node, lowerer: Lowerer): void;
  registerWorkspaceFiles(files: core.WorkspaceFile[]): void;
  buildFunctionIndex(): object;
}

/** The part of the compiler that is reading a function or a loop. */
export interface Lowerer {
  currentFile: string;
  env: Map<string, { ty: CompiledType }>;
}

export interface CompiledType {
  kind: string;
  isComplex?: boolean;
  elem?: string;
}

/** Walks the syntax, and hands loops and calls to the compiler. */
export interface Evaluator {
  frame: Frame;
  baseFrame: Frame;
  fileSources: Map<string, string>;
  lineTableCache: Map<string, unknown>;
  registry: {
    dispatch(statements: Node[], at: number, evaluator: Evaluator): unknown;
    /** Runs compiled code. Gives no object if the interpreter has to do the work again. */
    execute(...args: unknown[]): unknown;
  };
  onJitCompile?: (unit: string) => void;
  execStmt(statement: Node): unknown;
  inFrame<T>(frame: Frame, action: () => T): T;
  installRuntimeCallbacks(): void;
  clearAllCaches(): void;
}

interface Registered {
  name: string;
  nargin: [number, number];
  nargout: [number, number];
  call(args: Value[], outputs: number): Outputs;
}

interface Inner {
  Runtime: new (options: core.ExecOptions, session: core.SessionState) => Runtime;
  CodeIndex: new (mainFile: string, source: string) => CodeIndex;
  Interpreter: new (runtime: Runtime, code: CodeIndex, base: unknown) => Evaluator;
  NodeFileIOAdapter: typeof NodeFileIOAdapter;
  /** Makes the compiler leave a piece of code to the interpreter. */
  UnsupportedConstruct: new (message: string) => Error;
  /** The one error that a script's `try` lets through. */
  CancellationError: new () => Error;
  /** What our patches call. */
  hooks: Record<string, unknown>;
  /** The functions that numbl writes in MATLAB. */
  bundledFiles: core.WorkspaceFile[];
  compiledBuiltins: Map<string, object>;
  parseMFile(source: string, path: string): Syntax;
  buildFunctionIndex(code: CodeIndex): object;
  registerExecutorsForOpt(registry: Evaluator['registry'], level: '0' | '1', host: object): void;
  resolveFunction(name: string, types: [], site: { file: string }, index: object): Target | null;
  getIBuiltin(name: string): Registered | undefined;
  registerIBuiltin(builtin: Registered): void;
  getConstant(name: string): Value | undefined;
  pushCurrentRuntime(runtime: Runtime): void;
  popCurrentRuntime(runtime: Runtime): void;
  getCurrentRuntime(): Runtime | null;
  ensureRuntimeValue(value: unknown): Value;
  incref(value: Value): void;
  sprintfFormat(format: string, args: Value[]): string;
  COLON_SENTINEL: unknown;
  tensorElement(tensor: core.RuntimeTensor, at: number): Value;
  valueShape(value: Value): number[];
  valueClass(value: Value): string;
  scalarDouble(sign: 'unknown'): CompiledType;
  isMultiElement(type: CompiledType): boolean;
}

type Public = 'RTV' | 'RuntimeError' | 'SessionState' | 'defaultHost' | 'displayValue';
export type Numbl = Pick<typeof core, Public | 'toBool' | 'toNumber' | 'toString'> & Inner;
