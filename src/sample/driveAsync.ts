import { breather } from './breather.js';
import type { Deliver, Evaluator } from './Evaluator.js';
import type { Plan, Work } from './schedule.js';
import type { Progress } from './search.js';

/** Values that outlive a run, as in a journal. */
export interface Store {
  find(x: number, y: number): number | undefined;
  append(x: number, y: number, value: number): void;
}

export interface AsyncDriveOptions {
  signal?: AbortSignal;
  journal?: Store;
  onProgress?: (progress: Progress) => void;
}

/** Runs a plan to its end. After an abort the plan gets no more values, and finishes with those it has. */
export async function driveAsync<Result>(
  plan: Plan<Result>,
  evaluator: Evaluator,
  { signal = new AbortController().signal, journal, onProgress }: AsyncDriveOptions,
): Promise<{ result: Result; isAborted: boolean }> {
  const breathe = breather();
  let evaluations = 0;

  /** Returns which values arrived, unless all did. */
  async function fill({ samples, first, isUncounted }: Work): Promise<Uint8Array | undefined> {
    const arrived = new Uint8Array(samples.count - first);
    if (signal.aborted) return arrived;
    let pending = arrived.length;
    const accept = (i: number, value: number): void => {
      samples.setValue(i, value);
      arrived[i - first] = 1;
      pending--;
      if (!isUncounted) onProgress?.({ evaluations: ++evaluations, pending });
    };
    const wanted: number[] = [];
    for (let i = first; i < samples.count; i++) {
      const known = journal?.find(samples.x(i), samples.y(i));
      if (known === undefined) wanted.push(i);
      else accept(i, known);
    }
    const points = new Float64Array(2 * wanted.length);
    wanted.forEach((i, k) => {
      points[2 * k] = samples.x(i);
      points[2 * k + 1] = samples.y(i);
    });
    let isOpen = true;
    // An abort excuses the evaluator's failure, but not the journal's or that of onProgress.
    const ownFailures: unknown[] = [];
    const deliver: Deliver = (k, value) => {
      if (!isOpen || arrived[wanted[k] - first]) return;
      try {
        journal?.append(points[2 * k], points[2 * k + 1], value);
        accept(wanted[k], value);
      } catch (error) {
        ownFailures.push(error);
        throw error;
      }
    };
    try {
      if (pending > 0 && !signal.aborted) await evaluator.evaluate(points, deliver, signal);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      isOpen = false;
    }
    if (ownFailures.length > 0) throw ownFailures[0];
    if (pending > 0 && !signal.aborted) throw new Error(`the evaluator left out ${pending} values`);
    return pending > 0 ? arrived : undefined;
  }

  let isAborted = false;
  let step = plan.next();
  while (!step.done) {
    await breathe();
    const arrived = await fill(step.value);
    isAborted ||= arrived !== undefined;
    step = plan.next(arrived);
  }
  return { result: step.value, isAborted };
}
