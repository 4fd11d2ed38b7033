/** Points at which a search wants f. */
interface Batch {
  /** x0, y0, x1, y1, … */
  points: Float64Array;
  /** 1 for each point to evaluate without looking for a known value. */
  uncached?: Uint8Array;
}

/**
 * A search never calls f: it yields batches, and a driver resumes it with their values. When the
 * budget ends it gets the values of only the first points, and must finish with what it knows.
 */
export type Search<Result> = Generator<Batch, Result, Float64Array>;

export interface Progress {
  /** Calls to f so far. */
  evaluations: number;
  /** Calls still to come in the current batch. */
  pending: number;
}
