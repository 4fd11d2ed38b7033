import { checkBandLevels } from '../core/checkBandLevels.js';
import type { Band } from '../core/types.js';
import { cubicBands } from './cubic/index.js';
import { estimateGradients } from './estimateGradients.js';
import { linearBands } from './linear.js';
import { type MeshOptions, readOptions } from './options.js';
import { type MeshData, readMesh } from './readMesh.js';

/**
 * The filled contours of scattered data: one band between each two neighbouring levels, bounded by the lines of
 * `meshContours`. The outermost levels may be -Infinity and Infinity.
 */
export function meshBands(data: MeshData, options: MeshOptions<ArrayLike<number>>): Band[] {
  const {
    levels: bounds,
    method,
    tol,
    pde,
  } = readOptions(options, checkBandLevels, data?.gradients !== undefined);
  const mesh = readMesh(data);
  if (method === 'linear') return linearBands(mesh, bounds);
  return cubicBands(mesh, mesh.gradients ?? estimateGradients(mesh), { bounds, method, tol, pde });
}
