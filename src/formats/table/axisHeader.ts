import { describe } from '../../core/errors.js';
import type { Labels } from '../Scattered.js';
import { firstUnlike, type Numbered, splitNumbered } from './numberedCells.js';
import { REAL } from './readNumbers.js';
import type { ScannedTable } from './scanTable.js';
import type { Row } from './splitRows.js';
import { tableError } from './tableError.js';

/** A heading that gives x as numbers with one unit or prefix. */
export interface AxisHeader {
  line: number;
  /** The cell above y. */
  corner: string;
  cells: Numbered[];
  /** False for names such as ch1 and ch2, which may only count the columns. */
  isSure: boolean;
}

/** Whether the first row of numbers could be one of data, which a row of x under its label can't. */
const startsWithNumber = ({ firstCells }: ScannedTable<number>): boolean =>
  Number.isFinite(REAL.parse(firstCells[0])) || /^[-+−]?[.,]?\d/.test(firstCells[0]);

export function findAxisHeader(table: ScannedTable<number>): AxisHeader | undefined {
  const { headings, width } = table;
  if (width < 3 || !startsWithNumber(table)) return undefined;
  for (const { cells: given, line } of headings.toReversed()) {
    // R writes no cell above y, and between blanks an empty one leaves no trace.
    const row = given.length === width - 1 ? ['', ...given] : given;
    const [corner, ...rest] = row;
    // In V1, V2, V3 the first column is like the others, so it is not y.
    if (row.length !== width || firstUnlike(rest) >= 0 || firstUnlike(row) < 0) continue;
    const cells = rest.map((cell) => splitNumbered(cell)!);
    const isSure = /^$|=$/.test(cells[0].prefix);
    if (isSure || row === given) return { line, corner, cells, isSure };
  }
  return undefined;
}

export function readAxisHeader(
  name: string,
  table: ScannedTable<number>,
  { cells, line }: AxisHeader,
): Float64Array {
  const values = table.valuesIn({ cells: ['', ...cells.map(({ number }) => number)], line }).slice(1);
  const bad = values.indexOf(undefined);
  if (bad < 0) return Float64Array.from(values as number[]);
  throw tableError(
    name,
    `line ${line} has ${describe(cells[bad].number)} as value ${bad + 1} of x, which is not written like the table's other numbers`,
  );
}

/** The names in a corner such as `Temp \ Speed`, and what the header adds to them. */
export function matrixLabels(corner: string, header?: AxisHeader): Labels {
  const halves = corner.split('\\').map((half) => half.trim());
  const [y, x] = halves.length === 2 && halves.every(Boolean) ? halves : [header && corner];
  if (!header) return { x, y };
  const { prefix, unit } = header.cells[0];
  const quantity = x ?? prefix.replace(/=$/, '');
  return { x: quantity && unit ? `${quantity} (${unit.replace(/^\((.*)\)$/, '$1')})` : quantity || unit, y };
}

function whyNoAxis({ cells, line }: Row): string {
  const odd = firstUnlike(cells.slice(1)) + 1;
  if (odd === 0) return `line ${line} starts with ${describe(cells[0])}, so the first column holds no y`;
  const expected = odd > 1 ? `a number written like ${describe(cells[1])}` : 'a number';
  return `line ${line} has ${describe(cells[odd])} as value ${odd} of x, not ${expected}`;
}

/** Before x is taken from the first row of numbers: a heading may show that row to be data. */
export function checkSkippedHeader(name: string, table: ScannedTable<number>): void {
  const { headings, width, lines, firstCells, warnings } = table;
  const header = headings.findLast(({ cells }) => cells.length === width && cells.slice(1).every(Boolean));
  const mayBeData = startsWithNumber(table);
  const skip = `pass --skip-lines ${lines[0] - 1}`;
  if (header && mayBeData)
    throw tableError(
      name,
      `${whyNoAxis(header)}; write the values of x in that line, or ${skip} if line ${lines[0]} holds them`,
    );
  // A header may have gaps, or blanks within its names. A corner such as y\x leaves no doubt.
  const doubtful = mayBeData
    ? headings.findLast(({ cells }) => cells.filter(Boolean).length > width / 2)
    : !/[\\/]/.test(firstCells[0]) && header;
  if (!doubtful) return;
  warnings.push({
    code: 'csv-layout',
    message: `${name}: line ${doubtful.line} was skipped as a heading, and x was read from line ${lines[0]}; ${skip} if that is right`,
  });
}
