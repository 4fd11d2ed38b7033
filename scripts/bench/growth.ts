import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable, verdict } from './report.js';
import type { Section } from './report.js';

const SIZES = [1000, 2000, 4000, 6000];

/** The cost of a node may rise this much from the smallest grid, which fits in the processor's cache. */
const ALLOWANCE = 1.5;

function costPerNode(size: number): { ns: number; bytes: number } {
  const child = fileURLToPath(new URL('growthChild.ts', import.meta.url));
  const output = execFileSync(process.execPath, [...process.execArgv, child, String(size)], {
    encoding: 'utf8',
  });
  const { ms, bytes } = JSON.parse(output) as { ms: number; bytes: number };
  return { ns: (ms * 1e6) / size ** 2, bytes: bytes / size ** 2 };
}

export default {
  title: 'time and resident memory of gridContours on peaks, 10 levels',
  run() {
    const costs = SIZES.map(costPerNode);
    printTable(
      costs.map(({ ns, bytes }, k) => ({
        grid: `${SIZES[k]}²`,
        'ns a node': ns.toFixed(2),
        "bytes a node, with z's 8": bytes.toFixed(1),
        target: verdict('linear', ns <= ALLOWANCE * costs[0].ns && bytes <= ALLOWANCE * costs[0].bytes),
      })),
    );
  },
} satisfies Section;
