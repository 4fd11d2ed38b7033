import { Worker } from 'node:worker_threads';
import type { ProgressBar } from './progressBar.js';
import { withProgress } from './search.js';

/** The shells' status for a command that Ctrl-C ended. */
export const INTERRUPTED = 130;
export const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** npx passes on a Ctrl-C that the terminal has sent here too, so a repeat within this time is no second one. */
export const ECHO_MS = 250;
const STOPPING = '\nisolevel: stopping; press Ctrl-C again to end at once\n';

/**
 * A listener can't run while f holds the main thread, and would leave Ctrl-C dead. But `breakOnSigint` works
 * from any thread, and when the outermost such script ends, Ctrl-C ends the process again.
 */
const SENTINEL = `
(async () => {
  const [{ writeSync }, { runInNewContext }, { parentPort }] = await Promise.all(
    ['node:fs', 'node:vm', 'node:worker_threads'].map((name) => import(name)),
  );
  const untilCtrlC = (action) => {
    try {
      runInNewContext('action()', { action }, { breakOnSigint: true });
    } catch {}
  };
  const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  untilCtrlC(() => {
    untilCtrlC(() => sleep(Infinity));
    parentPort.postMessage('SIGINT');
    untilCtrlC(() => {
      writeSync(2, ${JSON.stringify(STOPPING)});
      sleep(${ECHO_MS});
    });
  });
})();`;

export interface Watch {
  signal: AbortSignal;
  onProgress: ProgressBar['update'];
  onNotice: (line: string) => void;
}

/**
 * Runs a search that Ctrl-C or SIGTERM stops early, and writes what it has found. `mayBlock` says that
 * it may hold the main thread for long, and `mayHang` that the user's code may hold it for ever. No thread
 * could then hear SIGTERM, so that is left to end the process.
 */
export async function interruptibly<Found>(
  { journal, mayHang, mayBlock = mayHang }: { journal?: string; mayHang: boolean; mayBlock?: boolean },
  search: (watch: Watch) => Promise<Found>,
  write: (found: Found) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  let stoppedAt = Infinity;
  const stop = (): void => {
    stoppedAt = Math.min(stoppedAt, performance.now());
    controller.abort();
  };
  const onSignal = (): void => {
    if (performance.now() - stoppedAt > ECHO_MS) process.exit(INTERRUPTED);
    if (!signal.aborted) process.stderr.write(STOPPING);
    stop();
  };
  for (const name of mayHang ? ['SIGINT'] : SIGNALS) process.on(name, onSignal);
  const sentinel = mayBlock
    ? new Worker(SENTINEL, { eval: true, execArgv: [] }).on('message', stop)
    : undefined;
  sentinel?.unref();
  const release = async (): Promise<void> => {
    for (const name of SIGNALS) process.off(name, onSignal);
    await sentinel?.terminate();
  };

  const onNotice = (line: string): void => void process.stderr.write(`isolevel: ${line}\n`);
  try {
    await write(await withProgress((onProgress) => search({ signal, onProgress, onNotice })));
  } finally {
    if (signal.aborted) setTimeout(release, ECHO_MS).unref();
    else await release();
  }
  if (!signal.aborted) return;
  onNotice(
    journal === undefined
      ? 'interrupted; with --journal FILE, the same command would resume from here'
      : `interrupted; run the same command again to resume from ${journal}`,
  );
  process.exitCode = INTERRUPTED;
}
