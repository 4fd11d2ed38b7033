import { describe, IsolevelError } from '../../core/errors.js';
import { checkMatrixSize, type RealMatrix } from '../../core/matrix.js';
import type { MatLogical, MatNumeric, MatSparse, MatValue } from './MatValue.js';
import { summaryOf } from './values.js';

export type MatMatrix = MatNumeric | MatLogical | MatSparse;

/** Keeps a message to a few lines of a terminal. */
const LISTED = 20;

function isMatrix(value: MatValue): value is MatMatrix {
  const holdsNumbers = value.kind === 'numeric' || value.kind === 'logical' || value.kind === 'sparse';
  return holdsNumbers && value.dims.slice(2).every((size) => size === 1);
}

/** The real or imaginary parts in row order, with the zeros of a sparse matrix filled in. */
export function denseOf(name: string, value: MatMatrix, part: 're' | 'im' = 're'): RealMatrix {
  const [rows, columns] = value.dims;
  checkMatrixSize(name, rows, columns);
  const values = new Float64Array(rows * columns);
  const source = value.kind !== 'logical' ? value[part] : part === 're' ? value.data : undefined;
  for (let j = 0; source && j < columns; j++) {
    if (value.kind === 'sparse') {
      for (let k = value.columnStarts[j]; k < value.columnStarts[j + 1]; k++) {
        values[value.rowIndices[k] * columns + j] += source[k];
      }
    } else for (let i = 0; i < rows; i++) values[i * columns + j] = source[j * rows + i];
  }
  return { rows, columns, values };
}

/** The variables that a flag can name. The fields of a single struct count, as `s.Z`. */
export class MatChoice {
  readonly values = new Map<string, MatValue>();

  constructor(
    private readonly file: string,
    variables: Map<string, MatValue>,
  ) {
    // A v7.3 file can use one struct in many places, which would multiply the names.
    const opened = new Set<MatValue>();
    const add = (name: string, value: MatValue): void => {
      if (value.kind === 'struct' && value.elements.length === 1 && !opened.has(value)) {
        opened.add(value);
        value.fields.forEach((field, f) => add(`${name}.${field}`, value.elements[0][f]));
      } else this.values.set(name, value);
    };
    variables.forEach((value, name) => add(name, value));
  }

  /** Refuses, with a list of what there is to choose from. */
  fail(fault: string): never {
    const listed = [...this.values].slice(0, LISTED).map(([name, value]) => `${name} (${summaryOf(value)})`);
    if (this.values.size > LISTED) listed.push(`and ${this.values.size - LISTED} more`);
    const holds = listed.join(', ') || 'no variables';
    throw new IsolevelError('bad-argument', `${this.file}: ${fault}. The file holds ${holds}`);
  }

  namesOf(test: (value: MatMatrix) => boolean): string[] {
    return [...this.values].filter(([, value]) => isMatrix(value) && test(value)).map(([name]) => name);
  }

  matrix(flag: string, name: string): MatMatrix {
    const value = this.values.get(name) ?? this.fail(`${flag} is ${describe(name)}, which names no array`);
    return isMatrix(value)
      ? value
      : this.fail(`${flag} must name a matrix of numbers, but ${name} is ${summaryOf(value)}`);
  }
}
