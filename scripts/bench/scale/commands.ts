import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildPackage } from '../buildPackage.js';
import { noiseField } from '../fields.js';
import { printTable, verdict } from '../report.js';

const SIZE = 632;
const COUNTS = [60, 600];
const HEAP_MB = 2048;
/** Ten times the output may take this many times as long. */
const MOST_GROWTH = 15;

/**
 * Noise with Laplace's distribution, of which 600 levels cross 24 million cells, where 30 million are allowed.
 * Uniform and Gaussian noise pass that limit, and are refused.
 */
function noiseTable(): string {
  const { y, z } = noiseField(SIZE);
  const values = z.map((share) => Math.sign(share - 0.5) * Math.log(1 - Math.abs(2 * share - 1)));
  return y.map((_, j) => values.subarray(j * SIZE, (j + 1) * SIZE).join()).join('\n');
}

function measure(folder: string, format: string, count: number): Record<string, number> | undefined {
  const out = join(folder, `out.${format}`);
  const node = [`--max-old-space-size=${HEAP_MB}`, '--import', resolve('scripts/bench/reportUsage.mjs')];
  const command = ['dist/main.js', 'contour', join(folder, 'noise.csv'), `--count=${count}`, '--out', out];
  const { status, stderr } = spawnSync(process.execPath, [...node, ...command], { encoding: 'utf8' });
  if (status !== 0) return undefined;
  const written = statSync(out).size / 1e6;
  rmSync(out);
  return { ...JSON.parse(stderr.trim().split('\n').at(-1)!), written };
}

export function commands(): void {
  console.log(
    `\nisolevel contour on ${SIZE}² of noise with ${COUNTS.join(' and ')} levels, in a heap of ${HEAP_MB} MB\n`,
  );
  buildPackage();
  const folder = mkdtempSync(join(tmpdir(), 'isolevel-bench-'));
  try {
    writeFileSync(join(folder, 'noise.csv'), noiseTable());
    printTable(
      ['json', 'csv', 'geojson', 'mat', 'svg'].map((format) => {
        const [few, many] = COUNTS.map((count) => measure(folder, format, count));
        const both = (key: string): string =>
          [few, many].map((cost) => cost?.[key].toFixed(0) ?? 'failed').join(' → ');
        return {
          format,
          'CPU s': both('seconds'),
          'peak MB': both('megabytes'),
          'file MB': both('written'),
          target: verdict(
            `time × ≤ ${MOST_GROWTH}`,
            !!few && !!many && many.seconds <= MOST_GROWTH * few.seconds,
          ),
        };
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
