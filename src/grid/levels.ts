import { checkLevelCount } from '../core/check.js';

/** The least and greatest finite value; `[Infinity, -Infinity]` if there is none. */
export function finiteRange(values: ArrayLike<number>): [min: number, max: number] {
  let min = Infinity;
  let max = -Infinity;
  for (let n = 0; n < values.length; n++) {
    const value = values[n];
    if (value < min && value > -Infinity) min = value;
    if (value > max && value < Infinity) max = value;
  }
  return [min, max];
}

/** The double nearest to digits · 10^exponent: 3 · 0.1 would miss data that holds 0.3. */
function decimal(digits: number, exponent: number): number {
  return Number(`${digits}e${exponent}`);
}

/** MATLAB's step: 1, 2, 5 or 10 times a power of ten. */
function decimalStep(zmin: number, zmax: number): [digits: number, exponent: number] {
  const range = zmax - zmin;
  if (range === Infinity) {
    const [digits, exponent] = decimalStep(zmin / 10, zmax / 10);
    return [digits, exponent + 1];
  }
  const exponent = Math.floor(Math.log10(range));
  const leading = range / decimal(1, exponent);
  return [leading < 1.2 ? 1 : leading < 2.4 ? 2 : leading < 6 ? 5 : 10, exponent - 1];
}

/** The spacing of MATLAB's automatic levels; 0 if the range is empty or one value. */
export function autoStep(zmin: number, zmax: number): number {
  return zmin < zmax ? decimal(...decimalStep(zmin, zmax)) : 0;
}

/** MATLAB's automatic levels: the multiples of `autoStep` from zmin to zmax, both included. */
export function autoLevels(zmin: number, zmax: number): number[] {
  const step = autoStep(zmin, zmax);
  if (step === 0) return zmin < zmax ? [zmax] : [];
  const [digits, exponent] = decimalStep(zmin, zmax);
  const first = Math.floor(zmin / step);
  const length = Math.ceil(zmax / step) - first + 1;
  const multiples = Array.from({ length }, (_, k) => decimal((first + k) * digits, exponent));
  // A range of a few units in the last place rounds several multiples to one double.
  return [...new Set(multiples)].filter((level) => level >= zmin && level <= zmax);
}

/** `count` levels that cut the range into equal parts; none if it is empty or one value. */
export function evenLevels(zmin: number, zmax: number, count: number): number[] {
  checkLevelCount('the count', count);
  if (!(zmin < zmax)) return [];
  const parts = count + 1;
  const levels = Array.from({ length: count }, (_, i) => {
    const level = zmin + ((i + 1) * (zmax - zmin)) / parts;
    return Number.isFinite(level) ? level : (zmin / parts) * (count - i) + (zmax / parts) * (i + 1);
  });
  return [...new Set(levels)];
}
