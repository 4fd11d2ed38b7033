import { checkBandLevels } from '../core/checkBandLevels.js';
import { mergeAdjoining } from '../core/polygons/mergeAdjoining.js';
import type { Band } from '../core/types.js';
import { BandBuilder } from './BandBuilder.js';
import { crossedCells } from './crossedCells.js';
import { type Grid, type GridData, readGrid } from './grid.js';
import { Lines } from './Lines.js';
import { closeSeams } from './seams.js';
import { Tracer } from './Tracer.js';

/** The least double above `value`. */
function nextUp(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  const double = Float64Array.of(value);
  new BigInt64Array(double.buffer)[0] += value > 0 ? 1n : -1n;
  return double[0];
}

/** `gridBands` for a checked grid and strictly rising levels. Each level is traced once, for both its bands. */
export function bandsOf(grid: Grid, levels: readonly number[]): Band[] {
  const finite = levels.filter(Number.isFinite);
  // The top band holds its upper level, so only what exceeds that is high.
  const thresholds = finite.map((level) => (level === levels.at(-1) ? nextUp(level) : level));
  const { byLevel, hasHoles } = crossedCells(grid, thresholds);
  const builder = new BandBuilder(grid, thresholds, hasHoles);
  const tracer = new Tracer(grid, hasHoles);
  let [lower, upper] = [0, 1].map(() => ({ threshold: NaN, lines: new Lines() }));
  const ranges: Omit<Band, 'polygons'>[] = [];
  for (let rank = 0; rank <= finite.length; rank++) {
    [lower, upper] = [upper, lower];
    upper.threshold = thresholds[rank] ?? NaN;
    upper.lines.count = 0;
    if (rank < finite.length) tracer.trace(finite[rank], byLevel[rank], upper.lines);
    const range = { lower: finite[rank - 1] ?? -Infinity, upper: finite[rank] ?? Infinity };
    if (range.lower < levels[0] || range.upper > levels.at(-1)!) continue;
    ranges.push(range);
    builder.add(rank, lower, upper);
  }
  return builder.finish().map((polygons, k) => ({ ...ranges[k], polygons }));
}

/**
 * The filled contours of gridded data: one band between each two neighbouring levels, bounded by the lines of
 * `gridContours`. The outermost levels may be -Infinity and Infinity.
 */
export function gridBands(data: GridData, levels: ArrayLike<number>): Band[] {
  const grid = readGrid(data);
  const closed = closeSeams(grid);
  const bands = bandsOf(closed ?? grid, checkBandLevels('levels', levels));
  return closed ? bands.map((band) => ({ ...band, polygons: mergeAdjoining(band.polygons) })) : bands;
}
