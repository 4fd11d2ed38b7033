import { checkLevels } from '../core/check.js';
import type { Curve } from '../core/types.js';
import { cubicLines } from './cubic/index.js';
import { estimateGradients } from './estimateGradients.js';
import { linearLines } from './linear.js';
import { type MeshOptions, readOptions } from './options.js';
import { type MeshData, readMesh } from './readMesh.js';

/**
 * The level curves of values at scattered points, or at the nodes of triangles.
 * `levels` is one level or a list, never a count. Curves come by rising level, high side on their left.
 */
export function meshContours(data: MeshData, options: MeshOptions): Curve[] {
  const { levels, method, tol, pde } = readOptions(options, checkLevels, data?.gradients !== undefined);
  const mesh = readMesh(data);
  if (method === 'linear') return linearLines(mesh, levels);
  return cubicLines(mesh, mesh.gradients ?? estimateGradients(mesh), { levels, method, tol, pde });
}
