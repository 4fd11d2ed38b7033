import { linspace } from '../../compat/data/linspace.js';
import { peaks } from '../../compat/data/peaks.js';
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

/** Rough terrain: a Brownian surface, by midpoint displacement with amplitudes that fall by √2 at each halving. */
export function terrainField(size: number): Field {
  const side = 2 ** Math.ceil(Math.log2(size - 1)) + 1;
  const { z: heights } = noiseField(side);
  for (let step = side >> 1, amplitude = 1; step >= 1; step >>= 1, amplitude *= Math.SQRT1_2) {
    for (let j = 0; j < side; j += step) {
      for (let i = 0; i < side; i += step) {
        const [across, up] = [i % (2 * step), (j % (2 * step)) * side];
        if (across + up === 0) continue;
        const p = j * side + i;
        const around =
          heights[p - across - up] +
          heights[p + across - up] +
          heights[p - across + up] +
          heights[p + across + up];
        heights[p] = around / 4 + amplitude * (heights[p] - 0.5);
      }
    }
  }
  let node = -1;
  return sampled(size, () => heights[Math.floor(++node / size) * side + (node % size)]);
}

/** Terrain in whole metres, as elevation models store it, with a level at every hundred. Many nodes lie on one. */
export function wholeTerrainField(size: number): Field {
  const { x, y, z } = terrainField(size);
  const [least, most] = finiteRange(z);
  const metres = z.map((height) => Math.round(((height - least) / (most - least)) * 100 * (LEVEL_COUNT + 1)));
  return { x, y, z: metres, levels: Array.from({ length: LEVEL_COUNT }, (_, k) => 100 * (k + 1)) };
}

/** peaks at uniformly random points, which are in no spatial order. */
export function scatteredPeaks(count: number): {
  points: Float64Array;
  values: Float64Array;
  levels: number[];
} {
  const points = noiseField(Math.ceil(Math.sqrt(2 * count)))
    .z.slice(0, 2 * count)
    .map((share) => 6 * share - 3);
  const values = new Float64Array(count).map((_, k) => peaks(points[2 * k], points[2 * k + 1]));
  return { points, values, levels: evenLevels(...finiteRange(values), LEVEL_COUNT) };
}

/** The lesser radius of `torus`. The greater is 1. */
export const TUBE = 0.4;

/** The quartic form, whose values are not distances. */
export function torus([x, y, z]: number[]): number {
  return (x * x + y * y + z * z + 1 - TUBE ** 2) ** 2 - 4 * (x * x + y * y);
}
