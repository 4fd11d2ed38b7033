/** Hands over the value at the batch's point number `index`. It throws if the value can't be recorded. */
export type Deliver = (index: number, value: number) => void;

/** One way to get values of f without blocking: promises, threads, programs or a queue. */
export interface Evaluator {
  /**
   * Delivers each value of the batch x0, y0, x1, y1, … once, as soon as it arrives, in any order. After a
   * failure, or once `signal` aborts, it starts no more evaluations and rejects.
   */
  evaluate(points: Float64Array, deliver: Deliver, signal: AbortSignal): Promise<void>;
  /** Ends whatever it started. It never rejects. */
  close(): Promise<void>;
}
