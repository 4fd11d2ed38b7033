import { checkLevelCount, checkLevels, checkPositive } from '../src/core/check.js';
import { readVector } from '../src/core/matrix.js';
import { roundTo } from '../src/figure/numbers.js';
import { gridBounds, type Grid } from '../src/grid/grid.js';
import { autoStep } from '../src/grid/levels.js';
import { contourMatrixOf, parseContourData, type ContourData } from './contourArguments.js';
import { contourCurves, type ContourMatrix } from './contourMatrix.js';
import { addPlot, type AxesHandle, type Plotted } from './graphics/axesHandle.js';
import { createContour, withLineSpec, type CurvesHandle } from './graphics/contourHandle.js';
import { takeAxes } from './graphics/current.js';
import { setProperties } from './graphics/handle.js';
import { tabulate, type Numeric } from './numeric.js';

interface GridProperties {
  /** Setting either draws the lines anew. */
  LevelList: readonly number[];
  LevelStep: number;
  readonly ContourMatrix: ContourMatrix;
  readonly XData: number[] | number[][];
  readonly YData: number[] | number[][];
  readonly ZData: number[][];
}

export type ContourHandle = CurvesHandle & GridProperties;

/** Enough to turn 3 · 0.1 into 0.3, which the data may hold exactly. */
const LEVEL_DIGITS = 15;

function multiples(step: number, [min, max]: ContourData['zRange']): number[] {
  if (!(min < max)) return [];
  checkLevelCount('LevelStep', Math.floor((max - min) / step));
  const first = Math.floor(min / step);
  const length = Math.ceil((max - min) / step) + 2;
  const levels = Array.from({ length }, (_, k) => roundTo((first + k) * step, LEVEL_DIGITS));
  return [...new Set(levels)].filter((level) => level >= min && level <= max);
}

function createGridContour(grid: Grid, { levels, zRange }: ContourData): Plotted<ContourHandle> {
  let step = autoStep(...zRange);
  // Traced on demand, so that a 'LevelList' pair does not pay for the automatic levels too.
  let matrix: ContourMatrix | undefined;
  const rowsOf = (values: Float64Array): number[][] =>
    tabulate('contour', grid.rows, grid.columns, (j, i) => values[j * grid.columns + i]);
  const coordinates = (values: Float64Array): number[] | number[][] =>
    grid.curvilinear ? rowsOf(values) : Array.from(values);
  const traced = (): ContourMatrix => (matrix ??= contourMatrixOf(grid, levels));
  const properties: GridProperties = {
    get LevelList() {
      return Object.freeze([...levels]);
    },
    set LevelList(list) {
      [levels, matrix] = [[...list], undefined];
    },
    get LevelStep() {
      return step;
    },
    set LevelStep(value) {
      [levels, matrix, step] = [multiples(value, zRange), undefined, value];
    },
    get ContourMatrix(): ContourMatrix {
      const [xs, ys] = traced();
      return [xs.slice(), ys.slice()];
    },
    get XData() {
      return coordinates(grid.x);
    },
    get YData() {
      return coordinates(grid.y);
    },
    get ZData() {
      return rowsOf(grid.z);
    },
  };
  return createContour(() => ({ curves: contourCurves(traced()), domain: gridBounds(grid) }), properties, {
    LevelList: (name, value) => checkLevels(name, readVector(name, value)),
    LevelStep: checkPositive,
  });
}

/**
 * MATLAB's `[C, h] = contour(ax?, Z | X, Y, Z, levels?, lineSpec?, 'Name', value, …)`. Draws in the current
 * axes. A scalar `levels` is a count; one level is `[k, k]`.
 */
export function contour(
  first: AxesHandle | Numeric,
  ...rest: unknown[]
): [C: ContourMatrix, h: ContourHandle];
export function contour(...args: unknown[]): [C: ContourMatrix, h: ContourHandle] {
  const [axes, given] = takeAxes(args);
  const data = parseContourData('contour', given);
  // The handle outlives the call, and the caller may refill its arrays.
  const [x, y, z] = [data.grid.x, data.grid.y, data.grid.z].map((values) =>
    given.includes(values) ? values.slice() : values,
  );
  const plotted = createGridContour({ ...data.grid, x, y, z }, data);
  setProperties('contour', plotted.handle, withLineSpec(data.rest));
  const C = plotted.handle.ContourMatrix;
  addPlot(axes, [plotted]);
  return [C, plotted.handle];
}
