import { badArgument } from '../../core/errors.js';
import { gridFromColumns, type NoGrid, type Samples } from './gridFromColumns.js';
import { REAL } from './readNumbers.js';
import type { ScannedTable } from './scanTable.js';
import { tableError } from './tableError.js';

/** Up to this many rows, three columns without repeats are more likely a small matrix than scattered points. */
const MAX_SMALL_MATRIX_ROWS = 8;

/** The heading that names each column, if there is one. A row of units may follow it. */
export function namesOf({ headings, width }: ScannedTable<number>): string[] | undefined {
  const full = headings.map(({ cells }) => cells).filter((cells) => cells.length === width);
  return full.find((names) => names.some((name) => axisOf(name))) ?? full.at(0);
}

/** x for names such as X, x (mm) and x_m. */
const axisOf = (name: string): string | undefined => /^[xyz](?![\p{L}\\/])/iu.exec(name)?.[0].toLowerCase();

function pick(table: ScannedTable<number>, wanted: string[]): number[] {
  const names = namesOf(table) ?? [];
  const picked = wanted.map((word) => {
    if (!names.includes(word)) return /^\d+$/.test(word) ? Number(word) - 1 : -1;
    return names.indexOf(word) === names.lastIndexOf(word) ? names.indexOf(word) : -1;
  });
  if (wanted.length === 3 && new Set(picked).size === 3 && picked.every((i) => i >= 0 && i < table.width))
    return picked;
  const named = names.length > 0 ? ', or by their names in the header' : '';
  throw badArgument(
    '--columns',
    `three different columns, from 1 to ${table.width}${named}`,
    wanted.join(','),
  );
}

/** Columns named x, y and z take those parts. Without a z, it is the only other column that isn't text. */
function pickByName(
  name: string,
  names: string[],
  { firstCells, lines }: ScannedTable<number>,
): number[] | undefined {
  const axes = names.map(axisOf);
  const [x, y, z] = ['x', 'y', 'z'].map((axis) =>
    axes.indexOf(axis) === axes.lastIndexOf(axis) ? axes.indexOf(axis) : -1,
  );
  // In x, z, T the z is a coordinate, so names count only where both x and y are given.
  if (x < 0 || y < 0) return names.length === 3 ? [0, 1, 2] : undefined;
  if (z >= 0) return [x, y, z];
  const others = [...names.keys()].filter((i) => i !== x && i !== y);
  const isText = (cell = ''): boolean => /^\p{L}/u.test(cell) && REAL.parse(cell) === undefined;
  const candidates = others.length > 1 ? others.filter((i) => !isText(firstCells[i])) : others;
  if (candidates.length === 1) return [x, y, candidates[0]];
  const fault =
    others.length > 0
      ? `pass --columns ${x + 1},${y + 1},N, where N is the column of z`
      : 'three columns are needed';
  throw tableError(name, `the header above line ${lines[0]} names x and y, but no z; ${fault}`);
}

function noGridError(name: string, { fault }: NoGrid, isSure: boolean): Error {
  const hint = isSure ? '' : '; if the table is a matrix, pass --axes or --no-axes';
  return tableError(name, `the x, y, z columns form no grid: ${fault}${hint}`);
}

/** Reads the x, y, z columns that are asked for, or that the header names. Undefined if there are none. */
export function readNamedColumns(
  name: string,
  table: ScannedTable<number>,
  wanted: string[] | undefined,
): Samples | undefined {
  const names = namesOf(table);
  const only = wanted ? pick(table, wanted) : names && pickByName(name, names, table);
  if (!only) return undefined;
  const columns = only.map(() => new Float64Array(table.lines.length));
  table.forEach((value, j, i) => (columns[only.indexOf(i)][j] = value), { only });
  const grid = gridFromColumns(columns, table.lines);
  if ('fault' in grid) throw noGridError(name, grid, wanted !== undefined);
  return grid;
}

/** Reads a table without such names as x, y, z columns, if they look so. Undefined means that it is a matrix. */
export function guessColumns(
  name: string,
  table: ScannedTable<number>,
  values: Float64Array,
): Samples | undefined {
  const { width, lines, warnings } = table;
  if (width < 3 || lines.length < 4) return undefined;
  const columns = [0, 1, 2].map((i) => Float64Array.from(lines, (_, j) => values[j * width + i]));
  const grid = gridFromColumns(columns, lines);
  const choice = 'pass --columns 1,2,3 for the columns that hold x, y and z, or --no-axes for a bare matrix';
  if ('fault' in grid) {
    if (width > 3) return undefined;
    if (grid.isNear || lines.length > MAX_SMALL_MATRIX_ROWS) throw noGridError(name, grid, false);
    warnings.push({
      code: 'csv-layout',
      message: `${name} was read as a matrix, since as x, y, z columns it forms no grid; --axes or --no-axes confirms that`,
    });
    return undefined;
  }

  if (width > 3)
    throw tableError(name, `the first two of ${width} columns list the points of a grid; ${choice}`);
  warnings.push({ code: 'csv-layout', message: `${name} was read as x, y, z columns; ${choice}` });
  return grid;
}
