import type { Search } from './search.js';

interface Query {
  x: number;
  y: number;
  uncached?: boolean;
}

/** A value of f, or `undefined` once the budget has ended. */
export type Answer = number | undefined;

/** A small sequential piece of a search, such as one root bracket. Many run `together`. */
export type Task<Result> = Generator<Query[], Result, Answer[]>;

/** Runs tasks in lockstep, so that their next points make one batch. */
export function* together<Result>(tasks: Task<Result>[]): Task<Result[]> {
  const steps = tasks.map((task) => task.next());
  let running = tasks.map((_, i) => i);
  while ((running = running.filter((i) => !steps[i].done)).length > 0) {
    // `flatMap` takes several times as long, and nested tasks pass each query through here many times.
    const queries: Query[] = [];
    for (const i of running) for (const query of steps[i].value as Query[]) queries.push(query);
    const answers = yield queries;
    let used = 0;
    for (const i of running) {
      const { length } = steps[i].value as Query[];
      steps[i] = tasks[i].next(answers.slice(used, (used += length)));
    }
  }
  return steps.map((step) => step.value as Result);
}

export function* asSearch<Result>(task: Task<Result>): Search<Result> {
  let step = task.next();
  while (!step.done) {
    const queries = step.value;
    const points = new Float64Array(2 * queries.length);
    queries.forEach(({ x, y }, i) => {
      points[2 * i] = x;
      points[2 * i + 1] = y;
    });
    const values = yield { points, uncached: Uint8Array.from(queries, (query) => (query.uncached ? 1 : 0)) };
    step = task.next(queries.map((_, i) => values[i]));
  }
  return step.value;
}
