import { describe, IsolevelError } from '../core/errors.js';
import { type ComplexEntry, parseComplex } from './parseComplex.js';
import { readCsvRows, withoutPadding } from './readCsvRows.js';

function readEntry(cell: string, decimalComma: boolean): ComplexEntry | undefined {
  // Beside decimal commas, a point would separate thousands.
  if (decimalComma && cell.includes('.')) return undefined;
  const entry = parseComplex(decimalComma ? cell.replaceAll(',', '.') : cell);
  const parts = typeof entry === 'object' ? [entry.re, entry.im] : [entry];
  return parts.every(Number.isFinite) ? entry : undefined;
}

/** Reads a square matrix of finite real or complex numbers, one row a line, with no header. */
export function readCsvMatrix(name: string, bytes: Uint8Array, decimalComma = false): ComplexEntry[][] {
  function fail(fault: string): never {
    throw new IsolevelError('bad-file', `${name}: ${fault}`);
  }
  const rows = withoutPadding(readCsvRows(name, bytes, decimalComma)).filter(({ cells }) =>
    cells.some(Boolean),
  );
  if (rows.length === 0) fail('there is no data');
  const matrix = rows.map(({ cells, line }) =>
    cells.map((cell, i) => {
      const entry = readEntry(cell, decimalComma);
      if (entry !== undefined) return entry;
      const hint = /\d,\d/.test(cell) && !decimalComma ? '; for decimal commas, pass --decimal-comma' : '';
      return fail(
        `line ${line}, column ${i + 1} is ${describe(cell)}, not a finite number such as 1.5 or 1+2i${hint}`,
      );
    }),
  );
  const odd = rows.find(({ cells }) => cells.length !== rows.length);
  if (odd)
    fail(
      `the matrix must be square, but it has ${rows.length} rows and line ${odd.line} has ${odd.cells.length} cells`,
    );
  return matrix;
}
