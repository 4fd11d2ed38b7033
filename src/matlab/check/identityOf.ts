import { createHash } from 'node:crypto';
import type { RuntimeFunction } from 'numbl';
import type { Environment, Node, Value } from '../numbl.js';
import type { SearchPath } from '../SearchPath.js';
import { nodesOf, referencesIn } from './references.js';

/** What numbl keeps with a function handle. */
interface Definition {
  handleAst?: Node;
  handleDefFile?: string;
  capturedEnv?: Environment;
}

/**
 * Text that changes when a handle may compute something else: it covers the values that it has captured, the
 * user's functions that it can reach, and the global variables that those declare. Comments and layout don't count.
 */
export function identityOf(
  handle: RuntimeFunction,
  searchPath: SearchPath,
  globals: Record<string, Value | undefined>,
): string {
  const hash = createHash('sha256');
  const seen = new Set<unknown>();
  const isNew = (part: unknown): boolean => seen.size < seen.add(part).size;
  const addCode = (node: Node, file: string, captured?: Environment): void => {
    if (!isNew(node) && !captured) return;
    hash.update(
      JSON.stringify(node, (key, part) =>
        /^(span|functionId|suppressed|parsed)$/.test(key) ? undefined : part,
      ),
    );
    const body = node.type === 'Function' ? node.body : [node];
    for (const inner of nodesOf(body)) {
      if (inner.type === 'Global') inner.names.forEach((name) => addValue(globals[name]));
      if (inner.type === 'Function') addCode(inner, file);
    }
    for (const { name } of body.flatMap((statement) => referencesIn(statement))) {
      const value = captured?.get(name);
      if (value === undefined) addCalled(name, file);
      else addValue(value);
    }
  };
  const addCalled = (name: string, caller: string): void => {
    const siblings = caller.endsWith('.m') ? searchPath.parse(caller).body : [];
    const local = siblings.find((one) => one.type === 'Function' && one.name === name);
    if (local) return addCode(local, caller);
    const found = searchPath.locateOwn(name, caller);
    for (const file of found ? searchPath.filesIn(found) : []) {
      for (const node of searchPath.parse(file).body) addCode(node, file);
    }
  };
  const addValue = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return void hash.update(`${typeof value} ${value};`);
    if (ArrayBuffer.isView(value)) return void hash.update(value as Uint8Array);
    if ((value as Value & object).kind === 'function') {
      if (!isNew(value)) return;
      const { handleAst, handleDefFile = '', capturedEnv } = value as Definition;
      hash.update((value as RuntimeFunction).name);
      return handleAst && addCode(handleAst, handleDefFile, capturedEnv);
    }
    if (Object(value).isHandleClass && !isNew(value)) return;
    // Keys with _ are numbl's counts of references.
    const entries =
      value instanceof Map ? [...value] : Object.entries(value).filter(([key]) => key[0] !== '_');
    for (const [key, part] of entries) [key, part].forEach(addValue);
  };
  addValue(handle);
  return hash.digest('hex');
}
