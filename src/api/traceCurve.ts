import {
  checkTraceAllOptions,
  checkTraceOptions,
  type TraceAllOptions,
  type TraceOptions,
} from '../trace/options.js';
import * as engine from '../trace/traceCurve.js';
import { type MapLike, toMap } from './toMap.js';

/** The curve F(x) = value through `start`, for a map F from R^n to R^(n-1). */
export function traceCurve(F: MapLike, options: TraceOptions): engine.TraceResult {
  const problem = checkTraceOptions(options);
  return engine.traceCurve(toMap(F, problem.dimension), problem);
}

/** Each curve F(x) = value that a coarse search finds within `bounds`. */
export function traceCurves(F: MapLike, options: TraceAllOptions): engine.TraceAllResult {
  const problem = checkTraceAllOptions(options);
  return engine.traceCurves(toMap(F, problem.dimension), problem);
}
