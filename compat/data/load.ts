import type { MatValue } from '../../src/formats/mat/MatValue.js';
import { plainText } from '../../src/formats/mat/values.js';
import { loadVariables, readRequest } from './kernels/variableFiles.js';
import { warn } from './numeric.js';
import { toPlain } from './plainArrays.js';

function pagesOf([rows, columns, ...rest]: number[], re: Float64Array): unknown {
  if (rest.length === 0) return toPlain('load', { shape: [rows, columns], re }, 2);
  const count = rest.pop()!;
  const size = re.length / count;
  return Array.from({ length: count }, (_, k) =>
    pagesOf([rows, columns, ...rest], re.subarray(k * size, (k + 1) * size)),
  );
}

function numbersOf(shape: number[], re: Float64Array): unknown {
  if (shape.length > 2) return pagesOf(shape, re);
  return re.length !== 1 && shape.includes(1) ? Array.from(re) : toPlain('load', { shape, re });
}

function convert(value: MatValue, name: string): unknown {
  switch (value.kind) {
    case 'numeric': {
      const re = numbersOf(value.dims, value.re);
      return value.im ? { re, im: numbersOf(value.dims, value.im) } : re;
    }
    case 'logical':
      return numbersOf(value.dims, Float64Array.from(value.data));
    case 'char':
      return plainText(value);
    case 'cell':
      return value.elements.map((one) => convert(one, name));
    case 'struct': {
      const objects = value.elements.map((fields) =>
        Object.fromEntries(value.fields.map((field, f) => [field, convert(fields[f], name)])),
      );
      return objects.length === 1 ? objects[0] : objects;
    }
    default:
      warn(
        'isolevel:load:unsupported',
        `load: ${value.kind === 'sparse' ? 'a sparse matrix' : value.what} in ${name} is left out`,
      );
      return undefined;
  }
}

/**
 * MATLAB's `load`. A MAT file gives its variables, as in `const { X, Y, Z } = load('run.mat')`, and a table of
 * text gives its rows. A matrix is rows, a vector is a flat list, and a struct is an object.
 */
export function load(file: `${string}.${'txt' | 'dat' | 'csv'}`): number[][];
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the caller knows what its file holds
export function load<T = Record<string, any>>(file: string, ...names: string[]): T;
export function load(...words: string[]): unknown {
  const { variables, isTable } = loadVariables(readRequest('load', words));
  const [first] = variables.values();
  if (isTable && first.kind === 'numeric') return pagesOf(first.dims, first.re);
  return Object.fromEntries([...variables].map(([name, value]) => [name, convert(value, name)]));
}
