import { createRequire } from 'node:module';
import type * as CliProgress from 'cli-progress';

const require = createRequire(import.meta.url);

export interface ProgressBar {
  update: (progress: { evaluations: number; pending: number }) => void;
  stop: () => void;
}

/** Often enough to look alive, and seldom enough to cost nothing beside a cheap f. */
const REDRAW_MS = 100;
const WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/**
 * A bar for the current batch, since a search does not know its total. It is drawn from `update`, because no
 * timer fires during a synchronous search. It leaves the cursor and signals alone, so Ctrl-C still works.
 */
export function progressBar(stream: NodeJS.WriteStream): ProgressBar {
  let drawnAt = -Infinity;
  let batchStart = 0;
  return {
    update({ evaluations, pending }) {
      const done = evaluations - batchStart;
      if (pending === 0) batchStart = evaluations;
      if (!stream.isTTY || performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      // It is loaded here, since most commands draw no bar.
      const { Format, Presets }: typeof CliProgress = require('cli-progress');
      const bar = Format.BarFormat(done / (done + pending), {
        barsize: WIDTH,
        barGlue: '',
        barCompleteString: Presets.shades_classic.barCompleteChar.repeat(WIDTH),
        barIncompleteString: Presets.shades_classic.barIncompleteChar.repeat(WIDTH),
      } as Parameters<typeof Format.BarFormat>[1]);
      const line = `${bar} ${evaluations} evaluations, ${pending} left in this batch`;
      stream.write(CLEAR_LINE + line.slice(0, (stream.columns || Infinity) - 1));
    },
    stop() {
      if (drawnAt > -Infinity) stream.write(CLEAR_LINE);
    },
  };
}
