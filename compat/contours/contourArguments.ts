import { badArgument } from '../../src/core/errors.js';
import { readMatrix } from '../../src/core/matrix.js';
import type { RealMatrix } from '../../src/core/matrix.js';
import { checkHasCells, gridOf } from '../../src/grid/grid.js';
import type { Grid } from '../../src/grid/grid.js';
import { finiteRange } from '../../src/grid/levels.js';
import { traceLines } from '../../src/grid/traceLines.js';
import { contourLevels } from './contourLevels.js';
import type { ContourLevels } from './contourLevels.js';
import type { ContourMatrix } from './contourMatrix.js';
import { argumentCountError, isNumeric, warn, withIdentifier } from '../data/numeric.js';

export interface ContourData extends ContourLevels {
  grid: Grid;
  /** Whether X and Y were given. */
  hasCoordinates: boolean;
  /** The range of Z's finite values; `[Infinity, -Infinity]` if it has none. */
  zRange: [min: number, max: number];
  /** What follows the numeric arguments: a line spec and name-value pairs. */
  rest: unknown[];
}

const NAMES = ['X', 'Y', 'Z'] as const;

export function countingFromOne(length: number): RealMatrix {
  return { rows: 1, columns: length, values: Float64Array.from({ length }, (_, i) => i + 1) };
}

function readData(data: unknown[]): Grid {
  const read = (name: string, value: unknown): RealMatrix =>
    withIdentifier('MATLAB:contour:InputsMustBeReal', () => readMatrix(name, value));
  const z = read('Z', data.at(-1));
  if (data.length === 1) {
    withIdentifier('MATLAB:contour:ZMustBeAtLeast2x2Matrix', () => checkHasCells('Z', z));
    return gridOf(countingFromOne(z.columns), countingFromOne(z.rows), z, NAMES);
  }
  const [x, y] = [read('X', data[0]), read('Y', data[1])];
  return withIdentifier('MATLAB:contour:InvalidXYZ', () => gridOf(x, y, z, NAMES));
}

/** Reads the leading `Z` or `X, Y, Z`, and the count or levels after them. Warns if Z has no lines. */
export function parseContourData(caller: string, args: unknown[]): ContourData {
  // A trailing undefined is an optional argument left out.
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  const firstOther = given.findIndex((arg) => !isNumeric(arg));
  const count = firstOther < 0 ? given.length : firstOther;
  if (given.length === 0 || count > 4) {
    throw argumentCountError(caller, 'Z or X, Y, Z, and then a count or levels', count, count === 0);
  }
  if (count === 0 || (count < 3 && given.length > count && typeof given[count] !== 'string')) {
    const error = badArgument(`argument ${count + 1} of ${caller}`, 'a numeric array', given[count]);
    throw Object.assign(error, { identifier: 'MATLAB:contour:InputsMustBeReal' });
  }

  const dataCount = count < 3 ? 1 : 3;
  const grid = readData(given.slice(0, dataCount));
  const zRange = finiteRange(grid.z);
  const [zmin, zmax] = zRange;
  const chosen = contourLevels(caller, count > dataCount ? given[dataCount] : undefined, zmin, zmax);
  // Given levels can still pass between a constant and ±Infinity.
  const hasSteps = (): boolean => chosen.levelMode === 'list' && grid.z.some((z) => Math.abs(z) === Infinity);
  if (zmin === zmax && !hasSteps()) {
    warn('MATLAB:contour:ConstantData', `${caller} finds no lines: every finite value of Z is ${zmin}`);
  } else if (zmin > zmax && !hasSteps()) {
    warn('MATLAB:contour:NonFiniteData', `${caller} finds no lines: Z has no finite value`);
  }
  return { grid, hasCoordinates: dataCount === 3, ...chosen, zRange, rest: given.slice(count) };
}

/** The lines at strictly rising levels as MATLAB gives them: its order, its direction, its repeated points. */
export function contourMatrixOf(grid: Grid, levels: readonly number[]): ContourMatrix {
  const [xs, ys]: ContourMatrix = [[], []];
  withIdentifier('MATLAB:array:SizeLimitExceeded', () =>
    traceLines(grid, levels, (level, { count, starts, points }) => {
      for (let line = 0; line < count; line++) {
        xs.push(level);
        ys.push(starts[line + 1] - starts[line]);
        for (let k = starts[line]; k < starts[line + 1]; k++) {
          xs.push(points[2 * k]);
          ys.push(points[2 * k + 1]);
        }
      }
    }),
  );
  return [xs, ys];
}
