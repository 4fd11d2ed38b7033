/** The band of a NaN. Any other value's band is the number of levels at or below it. */
export const HOLE = -1;

/** Numbers for each cell in `found`: its column, and the bands of its corners, clockwise from the lower left. */
export const FOUND = 5;

/** Band b holds the values from `bounds[b]` up to `bounds[b + 1]`. */
function bandOf(value: number, bounds: Float64Array): number {
  if (Number.isNaN(value)) return HOLE;
  let band = 0;
  for (let size = bounds.length - 1; size > 1; size -= size >> 1) {
    band += (size >> 1) & -Number(value >= bounds[band + (size >> 1)]);
  }
  return band;
}

/** The first column from i up to `end` whose value is not in the band. Most nodes are read here alone. */
function endOfRun(row: Float64Array, i: number, end: number, bounds: Float64Array, band: number): number {
  if (band === HOLE) {
    while (i < end && Number.isNaN(row[i])) i++;
    return i;
  }
  const lower = bounds[band];
  const upper = bounds[band + 1];
  // V8 checks the array again in each turn of a loop, which costs more than a node does.
  for (; i + 4 <= end; i += 4) {
    const a = row[i];
    if (!(a >= lower && a < upper)) return i;
    const b = row[(i + 1) | 0];
    if (!(b >= lower && b < upper)) return i + 1;
    const c = row[(i + 2) | 0];
    if (!(c >= lower && c < upper)) return i + 2;
    const d = row[(i + 3) | 0];
    if (!(d >= lower && d < upper)) return i + 3;
  }
  while (i < end && row[i] >= lower && row[i] < upper) i++;
  return i;
}

/** Classifies each node once for all levels, row by row, and finds the cells whose corners differ in band. */
export class RowScanner {
  hasHoles = false;
  readonly found: Int32Array;
  private readonly bounds: Float64Array;
  /** If the levels are evenly spaced, a value's band is the whole part of `(value - origin) * scale`. */
  private readonly origin: number;
  private readonly scale: number;
  /** The band of each node of the last row. Under the first row lies one of holes. */
  private readonly bands: Int32Array;
  /** The columns where the band changes in the last row, and then the number of columns. */
  private changes: Int32Array;
  private nextChanges: Int32Array;

  constructor(columns: number, levels: readonly number[]) {
    this.found = new Int32Array(FOUND * columns);
    this.bounds = Float64Array.from([-Infinity, ...levels, Infinity]);
    this.scale = levels.length > 1 ? (levels.length - 1) / (levels.at(-1)! - levels[0]) : 0;
    this.origin = levels[0] - 1 / this.scale;
    this.bands = new Int32Array(columns).fill(HOLE);
    this.changes = new Int32Array(columns).fill(columns);
    this.nextChanges = new Int32Array(columns);
  }

  /** Writes to `found` the cells between the last row and this one, and returns the length that they take. */
  scan(row: Float64Array): number {
    const { found, bounds, origin, scale, bands, changes, nextChanges } = this;
    const columns = row.length;
    const top = bounds.length - 2;
    let [length, passed, changed] = [0, 0, 0];
    let belowLeft = bands[0];
    let left = (bands[0] = bandOf(row[0], bounds));
    let anyBand = left;
    for (let i = 1; i < columns; i++) {
      // While both rows stay in one band, there is nothing to write.
      if (left === belowLeft) i = endOfRun(row, i, changes[passed], bounds, left);
      if (i === columns) break;
      const value = row[i];
      let band = Math.min(Math.max(((value - origin) * scale) | 0, 0), top);
      if (!(value >= bounds[band] && value < bounds[band + 1])) band = bandOf(value, bounds);
      const below = bands[i];
      bands[i] = band;
      anyBand |= band;
      passed += Number(below !== belowLeft);
      nextChanges[changed] = i;
      changed += Number(band !== left);
      found[length++] = i - 1;
      found[length++] = belowLeft;
      found[length++] = left;
      found[length++] = left = band;
      found[length++] = belowLeft = below;
    }
    nextChanges[changed] = columns;
    [this.changes, this.nextChanges] = [nextChanges, changes];
    if (anyBand === HOLE) this.hasHoles = true;
    return length;
  }
}
