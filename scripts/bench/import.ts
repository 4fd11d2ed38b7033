import { execFileSync } from 'node:child_process';
import { printTable, verdict } from './report.js';
import type { Section } from './report.js';

const RUNS = 7;
const TARGET_MS = 150;
const ROOT = new URL('../..', import.meta.url);

const PROGRAM = `
const start = performance.now();
await import('isolevel');
console.log(String(performance.now() - start));
`;

function node(...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
}

export default {
  title: 'importing the built package in a new process',
  run() {
    node('scripts/build.mjs');
    const times = Array.from({ length: RUNS }, () => Number(node('--input-type=module', '-e', PROGRAM)));
    const median = times.sort((a, b) => a - b)[RUNS >> 1];
    printTable([
      {
        entry: 'isolevel',
        'median, ms': median.toFixed(0),
        target: verdict(`< ${TARGET_MS}`, median < TARGET_MS),
      },
    ]);
  },
} satisfies Section;
