import { setMaxListeners } from 'node:events';
import { IsolevelError } from '../../core/errors.js';
import type { Warning } from '../../core/types.js';
import type { Evaluator } from '../Evaluator.js';
import { forEachAtOnce } from '../pool.js';
import { checkCommandOptions, type CommandOptions } from './CommandOptions.js';
import { failureWarnings } from './failureWarnings.js';
import { Lane } from './Lane.js';
import { Reaper } from './Reaper.js';

export { checkCommandOptions, type CommandOptions };

export interface CommandEvaluator extends Evaluator {
  /** Whether the NaN delivered for this point stands for a failure, which a journal should not keep. */
  failedAt(x: number, y: number): boolean;
  /** Call after the last batch. It rejects if a persistent program turns out to have been out of step. */
  finish(signal?: AbortSignal): Promise<Warning[]>;
}

/** Evaluates f by running a program, `concurrency` copies at once. `notify` gets hints for the user. */
export function commandEvaluator(
  given: CommandOptions,
  concurrency: number,
  notify: (line: string) => void = () => {},
): CommandEvaluator {
  const options = checkCommandOptions(given);
  const reaper = new Reaper();
  const lanes: Lane[] = [];
  const closing = new AbortController();
  const failed = new Set<string>();
  let firstFailure = '';
  let hinted = false;
  let batch: Promise<unknown> = Promise.resolve();

  const hint = (line: string): void => {
    if (!hinted) notify(line);
    hinted = true;
  };

  const valueAt = async (lane: Lane, x: number, y: number, signal: AbortSignal): Promise<number> => {
    for (let tries = 1; ; tries++) {
      const outcome = await lane.attempt(x, y, signal);
      if (typeof outcome === 'number') {
        failed.delete(`${x} ${y}`);
        return outcome;
      }
      if (tries <= (options.retries ?? 0)) continue;
      const message = `f failed${tries > 1 ? ` ${tries} times` : ''} ${outcome.failure}`;
      if (options.onFailure === 'stop') throw new IsolevelError('function-failed', message);
      if (failed.size === 0) notify(`taking NaN where f fails: ${message}`);
      firstFailure ||= message;
      failed.add(`${x} ${y}`);
      return NaN;
    }
  };

  return {
    async evaluate(points, deliver, outer) {
      const stop = new AbortController();
      const { signal } = stop;
      setMaxListeners(0, signal);
      const sources = [outer, closing.signal];
      const abort = (): void => stop.abort(outer.reason);
      for (const source of sources) source.addEventListener('abort', abort);
      if (sources.some((source) => source.aborted)) abort();
      const work = async (index: number, lane: number): Promise<void> => {
        lanes[lane] ??= new Lane(options, reaper, hint);
        deliver(index, await valueAt(lanes[lane], points[2 * index], points[2 * index + 1], signal));
      };
      try {
        await (batch = forEachAtOnce(points.length / 2, concurrency, work, signal));
        signal.throwIfAborted();
      } finally {
        for (const source of sources) source.removeEventListener('abort', abort);
      }
    },

    failedAt: (x, y) => failed.has(`${x} ${y}`),

    async finish(signal) {
      await Promise.all(lanes.map((lane) => lane.finish(signal)));
      return failureWarnings(failed.size, firstFailure);
    },

    async close() {
      closing.abort();
      await Promise.allSettled([batch]);
      await Promise.all(lanes.map((lane) => lane.close()));
      await reaper.close();
    },
  };
}
