import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IsolevelError } from '../../../src/core/errors.js';
import { readCsvGrid } from '../../../src/formats/table/readCsvGrid.js';
import { readCsvMatrix } from '../../../src/formats/table/readCsvMatrix.js';
import { readNumbers } from '../../../src/formats/table/readNumbers.js';

const RUNS = { numRuns: 500 };
const ENCODERS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];
const value = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -9999, max: 9999 }).map((n) => n / 4) },
  fc.constantFrom(NaN, Infinity, 1e-30),
);

/** A grid, its rows of cells in one of the layouts, and a way to save them. */
const tables = fc
  .record({
    nx: fc.integer({ min: 4, max: 6 }),
    ny: fc.integer({ min: 3, max: 5 }),
    values: fc.array(value, { minLength: 30, maxLength: 30 }),
    layout: fc.constantFrom('bare', 'axes', 'columns'),
    delimiter: fc.constantFrom(',', ';', '\t', '  '),
    ending: fc.constantFrom('\n', '\r\n', '\r'),
    encode: fc.constantFrom(...ENCODERS),
    title: fc.constantFrom([], ['Température; essai', '']),
    quote: fc.constantFrom('', '"'),
    comma: fc.boolean(),
  })
  .map(({ nx, ny, values, layout, delimiter, ending, encode, title, quote, comma }) => {
    const axis = (length) => Array.from({ length }, (_, k) => (layout === 'bare' ? k + 1 : k / 2 - 1));
    const [x, y, z] = [axis(nx), axis(ny), [7.5, ...values.slice(1, nx * ny)]];
    const matrix = y.map((_, j) => z.slice(j * nx, (j + 1) * nx));
    const points = z.map((v, k) => [x[k % nx], y[Math.floor(k / nx)], v]).sort((a, b) => a[2] - b[2] || 0);
    const rows = {
      bare: matrix,
      axes: [['y\\x', ...x], ...matrix.map((row, j) => [y[j], ...row])],
      columns: [['x', 'y', 'z'], ...points],
    }[layout];
    const mark = comma && delimiter !== '  ' && (quote || delimiter !== ',') ? ',' : '.';
    const spell = (cell) => quote + String(cell).replace('.', mark) + quote;
    const save = (cells) =>
      encode([...title, ...cells.map((row) => row.map(spell).join(delimiter)), ''].join(ending));
    return { grid: { x, y, z }, rows, save, above: title.length };
  });

test('a grid reads the same however it is saved', () => {
  fc.assert(
    fc.property(tables, ({ grid, rows, save }) => {
      const { x, y, z } = readCsvGrid('a', save(rows));
      expect({ x: [...x], y: [...y], z: [...z] }).toEqual(grid);
    }),
    RUNS,
  );
});

test('a spoilt, lost or extra cell is refused with its line', () => {
  const damages = fc.constantFrom(['1x'], ['--2'], ['1.2.3'], ['#REF!'], ['1e'], [], [1, 2]);
  fc.assert(
    fc.property(tables, fc.nat(), fc.nat(), damages, ({ rows, save, above }, m, n, cells) => {
      const j = 2 + (m % (rows.length - 2));
      const damaged = rows.with(j, rows[j].toSpliced(n % rows[j].length, 1, ...cells));
      expect(() => readCsvGrid('a', save(damaged))).toThrow(new RegExp(`line ${above + j + 1}\\b`));
    }),
    RUNS,
  );
});

test('cut or overwritten bytes give a whole table or a one-line error', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(tables, edits, fc.option(fc.nat()), ({ rows, save }, changes, cut) => {
      const whole = save(rows);
      for (const [at, byte] of changes) whole[at % whole.length] = byte;
      const bytes = whole.subarray(0, cut === null ? undefined : cut % whole.length);
      for (const read of [readCsvGrid, readCsvMatrix, (name) => readNumbers(bytes, name)]) {
        let result;
        try {
          result = read('a', bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(IsolevelError);
          expect(error.message).toMatch(/^a: .*(line \d|no data).*$/s);
          expect(error.message).not.toContain('\n');
        }
        if (result?.z) expect(result.z.length).toBe(result.x.length * result.y.length);
      }
    }),
    RUNS,
  );
});
