import { peaks } from '../../../compat/data/peaks.js';
import { evenLevels } from '../../../src/grid/levels.js';
import {
  gridContours,
  levelCurves,
  meshContours,
  traceCurve,
  triangulateManifold,
} from '../../../src/index.js';
import type { LevelOptions, MeshOptions } from '../../../src/index.js';
import { peaksField, scatteredPeaks, torus, TUBE } from '../fields.js';

export interface Job {
  /** What the size counts. */
  unit: string;
  usual: number;
  /** The work that a size needs, up to a constant factor. The memory that it needs is linear. */
  work: (size: number) => number;
  /** Makes the input, and returns the call to measure. */
  prepare: (size: number) => () => unknown;
}

const linear = (size: number): number => size;

function inPlane(method: LevelOptions['method']): Job {
  return {
    unit: 'levels',
    usual: 6,
    work: linear,
    prepare: (count) => () =>
      levelCurves(peaks, { rect: [-3, 3, -3, 3], levels: evenLevels(-6, 8, count), method }),
  };
}

function onMesh(method: MeshOptions['method'], usual: number): Job {
  return {
    unit: 'points',
    usual,
    work: (count) => count * Math.log(count),
    prepare(count) {
      const { levels, ...data } = scatteredPeaks(count);
      return () => meshContours(data, { levels, method });
    },
  };
}

/** A tilted ellipse in R³. */
const ellipse = ([x, y, z]: number[]): number[] => [x * x + y * y - 1, z - x / 2];
/** Measured, so that the sizes below are about what they say. */
const [STEPS_AT_STEP_1, TRIANGLES_AT_STEP_1] = [28.5, 58];

export const JOBS: Record<string, Job> = {
  guided: inPlane('guided'),
  breda: inPlane('breda'),
  agrid: inPlane('agrid'),
  grid: {
    unit: 'nodes',
    usual: 1e6,
    work: linear,
    prepare(count) {
      const { levels, ...grid } = peaksField(Math.round(Math.sqrt(count)));
      return () => gridContours(grid, levels);
    },
  },
  'mesh, linear': onMesh('linear', 50_000),
  'mesh, cubic': onMesh('aodea', 10_000),
  trace: {
    unit: 'steps',
    usual: 100_000,
    work: linear,
    prepare: (count) => () => traceCurve(ellipse, { start: [1, 0, 0.5], step: STEPS_AT_STEP_1 / count }),
  },
  manifold: {
    unit: 'triangles',
    usual: 10_000,
    work: linear,
    prepare: (count) => () =>
      triangulateManifold(torus, { start: [1 + TUBE, 0, 0], step: Math.sqrt(TRIANGLES_AT_STEP_1 / count) }),
  },
};
