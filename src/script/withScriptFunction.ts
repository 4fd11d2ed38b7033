import { basename, extname } from 'node:path';
import { IsolevelError } from '../core/errors.js';
import type { PlaneFunction } from '../core/types.js';
import { close } from '../../compat/index.js';
import { allBindings } from './allBindings.js';
import { Interpreter, readSource, TO_STANDARD_ERROR } from './Interpreter.js';
import { loadNumbl, type Value } from './numbl.js';

/** A function file has `function` as its first word after the comments. */
function isFunctionFile(source: string): boolean {
  const code = source.replace(/^[ \t]*%\{[ \t\r]*$[^]*?^[ \t]*%\}[ \t\r]*$/gm, '').replace(/%.*/g, '');
  return /^function\b/.test(code.trimStart());
}

function functionIn(interpreter: Interpreter, path: string, source: string): Value {
  if (isFunctionFile(source)) {
    const name = basename(path, extname(path));
    if (!/^[A-Za-z]\w*$/.test(name)) {
      throw new IsolevelError(
        'bad-argument',
        `${path} must have a name of letters, digits and _, as in MATLAB`,
      );
    }
    // numbl skips a file that it can't parse, and the name might then mean some other function.
    const { f, found } = interpreter.evaluate(`f = @${name}; found = which('${name}');`);
    if (interpreter.values.fromScript(found) === interpreter.path) return f;
    throw new IsolevelError('bad-file', `${path} has a syntax error`);
  }
  const { f } = interpreter.run(source);
  if (typeof f === 'object' && f.kind === 'function') return f;
  throw new IsolevelError(
    'bad-file',
    `${path} must hold a function of x and y, or be a script that sets f to a function handle`,
  );
}

/** Lends `use` the function that a .m file defines. It can be called only until `use` returns. */
export async function withScriptFunction<T>(path: string, use: (f: PlaneFunction) => T): Promise<T> {
  try {
    const { f, within } = await loadScriptFunction(path);
    return within(() => use(f));
  } finally {
    close('all');
  }
}

/** The function that a .m file defines. It can be called only by an action that is handed to `within`. */
export async function loadScriptFunction(
  path: string,
): Promise<{ f: PlaneFunction; within: Interpreter['inside'] }> {
  const source = readSource(path);
  const interpreter = new Interpreter(await loadNumbl(), path, allBindings(), TO_STANDARD_ERROR);
  const f = interpreter.values.fromScript(functionIn(interpreter, path, source)) as PlaneFunction;
  return { f, within: (action) => interpreter.inside(action) };
}
