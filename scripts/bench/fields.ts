import { linspace } from '../../compat/linspace.js';
import { peaks } from '../../compat/peaks.js';
import { evenLevels, finiteRange } from '../../src/grid/levels.js';

export interface Field {
  x: number[];
  y: number[];
  z: Float64Array;
  levels: number[];
}

const LEVEL_COUNT = 10;

function sampled(size: number, f: (x: number, y: number) => number): Field {
  const axis = linspace(-3, 3, size);
  const z = new Float64Array(size * size);
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < size; i++) z[j * size + i] = f(axis[i], axis[j]);
  }
  return { x: axis, y: axis, z, levels: evenLevels(...finiteRange(z), LEVEL_COUNT) };
}

export function peaksField(size: number): Field {
  return sampled(size, peaks);
}

/** Uniform noise from the Park-Miller generator, the same in every run. */
export function noiseField(size: number): Field {
  const modulus = 2 ** 31 - 1;
  let state = 1;
  return sampled(size, () => (state = (state * 48271) % modulus) / modulus);
}
