import { badArgument } from '../../core/errors.js';
import { denseOf, type MatMatrix } from '../../formats/mat/MatChoice.js';
import type { MatValue } from '../../formats/mat/MatValue.js';
import { plainText } from '../../formats/mat/values.js';
import { readMatFile } from '../readMatFile.js';

/** Elements in MATLAB's order as lists of rows: `A(i, j, k)` is `[i - 1][j - 1][k - 1]`. */
function nested(dims: number[], at: (index: number) => unknown, offset = 0, stride = 1): unknown {
  if (dims.length === 0) return at(offset);
  return Array.from({ length: dims[0] }, (_, k) =>
    nested(dims.slice(1), at, offset + k * stride, stride * dims[0]),
  );
}

/** A row is one list. */
const listOf = (dims: number[], at: (index: number) => unknown): unknown =>
  dims.includes(0) ? [] : nested(dims.length === 2 && dims[0] === 1 ? [dims[1]] : dims, at);

function shaped(dims: number[], at: (index: number) => unknown): unknown {
  return dims.every((length) => length === 1) ? at(0) : listOf(dims, at);
}

function plainMatrix(value: MatMatrix): unknown {
  const part = (which: 're' | 'im'): unknown => {
    if (value.kind === 'logical') return shaped(value.dims, (k) => value.data[k] === 1);
    if (value.kind === 'numeric') return shaped(value.dims, (k) => value[which]![k]);
    const { rows, columns, values } = denseOf('a sparse matrix', value, which);
    return shaped(value.dims, (k) => values[(k % rows) * columns + Math.floor(k / rows)]);
  };
  return value.kind !== 'logical' && value.im ? { re: part('re'), im: part('im') } : part('re');
}

function plainOf(value: MatValue, known: Map<MatValue, unknown>): unknown {
  const convert = (): unknown => {
    if (value.kind === 'unsupported') return { unsupported: value.what };
    const { dims } = value;
    if (value.kind === 'cell') return listOf(dims, (k) => plainOf(value.elements[k], known));
    if (value.kind === 'struct')
      return shaped(dims, (k) =>
        Object.fromEntries(value.fields.map((field, f) => [field, plainOf(value.elements[k][f], known)])),
      );
    if (value.kind !== 'char') return plainMatrix(value);
    return value.text && plainText(value);
  };
  // Version 7.3 can use one value in many places.
  if (!known.has(value)) known.set(value, convert());
  return known.get(value);
}

/**
 * The variables of a MAT file, by name. A scalar is a number, a row is a list, a matrix is a list of rows, a complex one is
 * `{ re, im }`, text is a string or a list of them, and a struct is an object.
 */
export async function readMat(path: string): Promise<Record<string, unknown>> {
  if (typeof path !== 'string') throw badArgument('path', 'the path of a file', path);
  const known = new Map<MatValue, unknown>();
  return Object.fromEntries(
    [...(await readMatFile(path))].map(([name, value]) => [name, plainOf(value, known)]),
  );
}
