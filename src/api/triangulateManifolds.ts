import { findSurfaces } from '../manifold/findSurfaces.js';
import { checkManifoldAllOptions, type ManifoldAllOptions } from '../manifold/searchOptions.js';
import { driveMap } from '../sample/driveMap.js';
import { type MapLike, toMap } from './toMap.js';
import type { ManifoldResult } from './triangulateManifold.js';

/** Each surface F(x) = value that a coarse search finds within `bounds`, in one mesh. */
export function triangulateManifolds(F: MapLike, options: ManifoldAllOptions): ManifoldResult {
  const problem = checkManifoldAllOptions(options);
  const { dimension, maxEvaluations, onProgress } = problem;
  const limits = { components: dimension - 2, maxEvaluations, onProgress };
  const { result, evaluations } = driveMap(findSurfaces(problem), toMap(F, dimension), limits);
  return { ...result, evaluations, converged: result.warnings.length === 0 };
}
