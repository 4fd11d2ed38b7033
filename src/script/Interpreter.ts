import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { RuntimeError, SessionState, WorkspaceFile } from 'numbl';
import { IsolevelError, messageOf } from '../core/errors.js';
import { decodeText } from '../formats/decodeText.js';
import { readBytes } from '../io/files.js';
import { type Context, Converter } from './Converter.js';
import type { Numbl, Runtime, Value } from './numbl.js';

/** A function that scripts can call. It returns its outputs in order. */
export interface Binding {
  call(args: Value[], outputs: number, interpreter: Interpreter): Value[];
  /** MATLAB text in place of the usual body. `HOST` in it calls `call`, and gives the outputs as a cell. */
  body?: string;
}

export interface Streams {
  out(text: string): void;
  err(text: string): void;
}

const toStandardError = (text: string): unknown => process.stderr.write(text);
/** For when standard output carries our own results. */
export const TO_STANDARD_ERROR: Streams = { out: toStandardError, err: toStandardError };

/**
 * numbl lets a host replace a builtin but not add one. So each binding is a small function file, in a
 * folder that exists only in memory, and all of them call this builtin, which scripts may not use anyway.
 */
const CARRIER = 'webread';
const CLEAN_EXIT = 'isolevel:script:cleanExit';
const OFFLINE = 'scripts have no access to the network';
const BOUND_FOLDER = '/<isolevel>';
/** Far more than any script that a person writes. */
const MAX_SOURCE_BYTES = 10_000_000;

function fileFor(name: string, { body = 'varargout = HOST;' }: Binding): WorkspaceFile {
  const text = body.replaceAll('HOST', `${CARRIER}('${name}', nargout, varargin)`);
  return {
    name: `${BOUND_FOLDER}/${name}.m`,
    source: `function varargout = ${name}(varargin)\n${text}\nend\n`,
  };
}

export function readSource(path: string): string {
  return decodeText(readBytes(path, MAX_SOURCE_BYTES));
}

/** numbl with our functions bound, and with the folder of the file at `path` on its search path. */
export class Interpreter implements Context {
  readonly values: Converter;
  readonly path: string;
  private readonly session: SessionState;
  private pending?: () => void;
  private readonly warned = new Set<string>();
  private readonly startFolder = process.cwd();

  constructor(
    readonly numbl: Numbl,
    path: string,
    private readonly bindings: Record<string, Binding>,
    private readonly streams: Streams,
  ) {
    this.path = resolve(path);
    this.values = new Converter(this);
    this.session = new numbl.SessionState();
  }

  runtime = (): Runtime => this.session.baseEnv.rt as unknown as Runtime;

  /** Once for each line and identifier, so that a loop doesn't flood the terminal. */
  warn = (identifier: string, message: string): void => {
    const place = this.placeOf(this.runtime().$file, this.runtime().$line, this.runtime().$callStack);
    const { warningsOff } = this.session;
    if (warningsOff.has('all') || warningsOff.has(identifier) || this.warned.has(place + identifier)) return;
    this.warned.add(place + identifier);
    this.streams.err(`isolevel: ${place}: warning: ${message}\n`);
  };

  guarded = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof IsolevelError)) throw error;
      // An error in the script's own f is best shown where it arose.
      if (error.cause instanceof this.numbl.RuntimeError) throw error.cause;
      const { identifier = `isolevel:${error.code.replace('-', '_')}` } = error;
      throw new this.numbl.RuntimeError(error.message, null, { identifier });
    }
  };

  /** Runs MATLAB text as if it were the file `name`, and returns the variables that it leaves. */
  run(source: string, name = this.path): Record<string, Value> {
    const { numbl, streams } = this;
    const folder = dirname(this.path);
    const neighbours = numbl.scanMFiles(folder, name).filter((file) => file.name.endsWith('.m'));
    const bound = Object.entries(this.bindings).map(([bound, binding]) => fileFor(bound, binding));
    const offline = (): never => {
      throw new numbl.RuntimeError(OFFLINE);
    };
    const options = {
      session: this.session,
      displayResults: true,
      onOutput: streams.out,
      onErrorOutput: streams.err,
      fileIO: Object.assign(new numbl.NodeFileIOAdapter(), { webread: offline, websave: offline }),
      system: new numbl.NodeSystemAdapter(),
      customBuiltins: { [CARRIER]: (_: number, args: Value[]) => this.carry(args) },
    };
    // compat warns through the process, which would print later and without the script's line.
    const { emitWarning } = process;
    process.emitWarning = ((message: string, details?: { code?: string }) =>
      this.warn(details?.code ?? message, message)) as typeof emitWarning;
    try {
      return numbl.executeCode(source, options, [...neighbours, ...bound], name, [folder, BOUND_FOLDER])
        .variableValues;
    } catch (error) {
      if (Object(error).identifier === CLEAN_EXIT) return {};
      throw this.located(error);
    } finally {
      process.emitWarning = emitWarning;
      if (process.cwd() !== this.startFolder) process.chdir(this.startFolder);
    }
  }

  /** MATLAB's `exit`. */
  stop(status: number): never {
    const identifier = status === 0 ? CLEAN_EXIT : 'isolevel:script:exit';
    throw new this.numbl.RuntimeError(`the script exits with status ${status}`, null, { identifier });
  }

  /** Runs MATLAB text of our own. */
  evaluate(source: string): Record<string, Value> {
    return this.run(source, `${BOUND_FOLDER}/text`);
  }

  /** Runs `action` while numbl is running, which its builtins need if `action` calls a script's function. */
  inside<T>(action: () => T): T {
    let outcome: () => T;
    this.pending = () => {
      try {
        const result = action();
        outcome = () => result;
      } catch (error) {
        outcome = () => {
          const cause = (error as Error).cause ?? error;
          throw cause instanceof this.numbl.RuntimeError ? this.located(cause) : error;
        };
      }
    };
    this.evaluate(`${CARRIER}();`);
    return outcome!();
  }

  /** A script's failure as one line that starts with its file and line. */
  private located(error: unknown): IsolevelError {
    if (error instanceof IsolevelError) return error;
    const { file, line, callStack, identifier } = error as Partial<RuntimeError>;
    const place = this.placeOf(file ?? this.path, line ?? 0, callStack ?? []);
    return new IsolevelError('function-failed', `${place}: ${messageOf(error)}`, {
      identifier,
      cause: error,
    });
  }

  private carry([name, outputs, args]: Value[]): Value {
    const { RTV, RuntimeError, toString } = this.numbl;
    const { pending } = this;
    this.pending = undefined;
    if (pending) return (pending(), 0);
    if (typeof args !== 'object' || args.kind !== 'cell') throw new RuntimeError(OFFLINE);
    const binding = this.bindings[toString(name)];
    const results = this.guarded(() => binding.call(args.data, outputs as number, this));
    // numbl would go on reporting the binding's file for the rest of the caller's statement.
    const caller = this.runtime().$callStack.at(-1);
    if (caller) Object.assign(this.runtime(), { $file: caller.callerFile, $line: caller.callerLine });
    return RTV.cell(results, [1, results.length]);
  }

  /** The innermost line that is the user's own. */
  private placeOf(file: string | null, line: number, stack: Runtime['$callStack']): string {
    const places = [{ callerFile: file, callerLine: line }, ...stack.toReversed()];
    const own = places.find(({ callerFile }) => callerFile && existsSync(callerFile));
    const path = own?.callerFile ?? this.path;
    const near = relative(this.startFolder, path);
    return `${near.startsWith('..') ? path : near}${own?.callerLine ? `:${own.callerLine}` : ''}`;
  }
}
