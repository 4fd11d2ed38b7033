import { describe, IsolevelError } from '../core/errors.js';
import type { Warning } from '../core/types.js';
import { parseNumber } from './parseNumber.js';
import { readCsvRows, withoutPadding } from './readCsvRows.js';

export interface CsvGrid {
  x: Float64Array;
  y: Float64Array;
  /** In row order. */
  z: Float64Array;
  warnings: Warning[];
}

export interface CsvOptions {
  /** Whether the first row holds x and the first column y. Default: judged from the top left cell. */
  axes?: boolean;
  decimalComma?: boolean;
}

/** Such as y\x or p2/p1: it starts with a letter, and no number stands alone in it. */
const LABEL = /^[\p{L}\\](?!.*\s[-+]?\d)/u;
const MISSING = /^(?:|NA|null|None|#?N\/A)$/i;

function readCell(cell: string, decimalComma: boolean): number | undefined {
  if (!decimalComma) return parseNumber(cell) ?? (MISSING.test(cell) ? NaN : undefined);
  // Beside decimal commas, a point would separate thousands.
  return cell.includes('.') ? undefined : readCell(cell.replace(',', '.'), false);
}

/** The index of the first value that stops `values` from being finite and strictly monotonic, or -1. */
function firstDisorder(values: Float64Array): number {
  const direction = Math.sign(values[1] - values[0]);
  return values.findIndex((v, k) => !Number.isFinite(v) || (k > 0 && !((v - values[k - 1]) * direction > 0)));
}

/** Reads a bare matrix (at x = 1…n, y = 1…m), or one with x in its first row and y in its first column. */
export function readCsvGrid(name: string, bytes: Uint8Array, options: CsvOptions = {}): CsvGrid {
  const { decimalComma = false } = options;
  const rows = withoutPadding(readCsvRows(name, bytes, decimalComma));
  const warnings: Warning[] = [];
  function fail(fault: string): never {
    throw new IsolevelError('bad-file', `${name}: ${fault}`);
  }
  const cellAt = (j: number, i: number): string =>
    `line ${rows[j].line}, column ${i + 1} is ${describe(rows[j].cells[i])}`;

  function valueAt(j: number, i: number): number {
    const value = readCell(rows[j].cells[i], decimalComma);
    if (value !== undefined) return value;
    const hint =
      /\d,\d/.test(rows[j].cells[i]) && !decimalComma ? '; for decimal commas, pass --decimal-comma' : '';
    return fail(`${cellAt(j, i)}, not a number${hint}`);
  }

  if (rows.length === 0) fail('there is no data');
  const width = rows[0].cells.length;
  for (const { cells, line } of rows) {
    if (cells.length !== width)
      fail(`line ${line} has ${cells.length} cells, but line ${rows[0].line} has ${width}`);
    if (!cells.some(Boolean))
      warnings.push({ code: 'empty-row', message: `${name}: line ${line} was read as a row of holes` });
  }
  const top = Float64Array.from({ length: width - 1 }, (_, i) => valueAt(0, i + 1));
  const side = Float64Array.from({ length: rows.length - 1 }, (_, j) => valueAt(j + 1, 0));

  function hasAxes(): boolean {
    const corner = readCell(rows[0].cells[0], decimalComma);
    const choice = 'pass --axes if the first row and column hold x and y, or --no-axes if they hold data';
    const inOrder = firstDisorder(top) < 0 && firstDisorder(side) < 0;
    const doubt = (reading: string): void => {
      warnings.push({ code: 'csv-layout', message: `${name} was read ${reading}; ${choice}` });
    };
    // Other text is more likely a damaged number, and is refused when the data is read.
    if (corner === undefined && LABEL.test(rows[0].cells[0])) return true;
    const isEmpty = rows[0].cells[0] === '';
    if (Number.isNaN(corner) && isEmpty !== inOrder) fail(`the layout is ambiguous: ${choice}`);
    if (isEmpty) doubt('with axes, since its first cell is empty');
    // Both [0 x; y Z] and a header of column numbers start like this.
    else if (corner !== undefined && (inOrder ? corner === 0 : top.every((v, i) => v === corner + i + 1))) {
      doubt('as a bare matrix');
    }
    return isEmpty;
  }

  const skip = (options.axes ?? hasAxes()) ? 1 : 0;
  const [nx, ny] = [width - skip, rows.length - skip];
  if (nx < 2 || ny < 2)
    fail(`contours need at least 2 rows and 2 columns of data, but there are ${ny} by ${nx}`);
  if (skip) {
    const [i, j] = [firstDisorder(top), firstDisorder(side)];
    if (i >= 0) fail(`x must rise or fall throughout, but ${cellAt(0, i + 1)}`);
    if (j >= 0) fail(`y must rise or fall throughout, but ${cellAt(j + 1, 0)}`);
  }
  const z = new Float64Array(nx * ny).map((_, k) => valueAt(Math.floor(k / nx) + skip, (k % nx) + skip));
  const count = (length: number): Float64Array => Float64Array.from({ length }, (_, k) => k + 1);
  return { x: skip ? top : count(nx), y: skip ? side : count(ny), z, warnings };
}
