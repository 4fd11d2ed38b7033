import { badArgument } from '../core/errors.js';
import type { Tolerance } from '../core/types.js';
import { usedPoints } from './coincident.js';
import { estimateGradients } from './estimateGradients.js';
import type { Mesh } from './Mesh.js';
import { boundingBox } from './orientation.js';

/** The default `tol`, as a share of each side of the mesh's box, is this times h⁴: well under the cubic's error on smooth data. */
const SHARE_OF_H4 = 0.25;
/** The coarsest default is smooth at any zoom, and the finest gives about 5000 points on a curve across the mesh. */
const [FINEST, COARSEST] = [1e-8, 1e-6];

/** The given gradients, or estimates. Refuses data through which no cubic passes. */
export function gradientsFor(mesh: Mesh): Float64Array {
  const { values, gradients } = mesh;
  const used = usedPoints(values.length, mesh.triangles);
  for (let point = 0; point < values.length; point++) {
    if (!used[point]) continue;
    if (!Number.isFinite(values[point])) {
      throw badArgument(`values[${point}]`, "finite or NaN, unless method is 'linear'", values[point]);
    }
    if (gradients && !(Number.isFinite(gradients[2 * point]) && Number.isFinite(gradients[2 * point + 1]))) {
      throw badArgument(
        `the gradient at point ${point}`,
        'finite',
        gradients.subarray(2 * point, 2 * point + 2),
      );
    }
  }
  return gradients ?? estimateGradients(mesh);
}

export function defaultTol({ points, triangles }: Mesh): Tolerance {
  const [xmin, xmax, ymin, ymax] = boundingBox(points);
  const hSquared = 2 / (triangles.length / 3);
  const share = Math.max(FINEST, Math.min(COARSEST, SHARE_OF_H4 * hSquared ** 2));
  return [share * (xmax - xmin), share * (ymax - ymin)];
}
