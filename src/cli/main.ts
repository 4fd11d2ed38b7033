#!/usr/bin/env node
import { INTERRUPTED } from './interruptibly.js';
import { run } from './run.js';

// A reader that leaves early, as `head` does, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) console.error(`isolevel: cannot write standard output: ${error.message}`);
    process.exitCode = 2;
  });
}

await run(process.argv.slice(2));

// Calls of f that were given up may hold the process open for long.
if (process.exitCode === INTERRUPTED)
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
