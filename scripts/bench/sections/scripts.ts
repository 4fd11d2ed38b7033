import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildPackage } from '../buildPackage.js';
import { printTable, type Section, verdict } from '../report.js';

const RUNS = 3;

/** The scripts of scripts/bench/matlab, and the most that each may take, as a multiple of Octave's time. */
const TARGETS: Record<string, number> = {
  singular_values: 4,
  sparse_solve: 4,
  complex_grid: 2,
  small_matrices: 3,
  stencil: 1,
  scalar_loops: 0.03,
};

/** Other common work, which has no target. */
const OTHERS = ['resolvent', 'bands', 'eigenvectors', 'spectral', 'assembly'];

/** The least of several runs of a program that prints seconds of processor time and then the script's answer. */
function best(program: string, args: string[]): { seconds: number; answer: number } {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  const runs = Array.from({ length: RUNS }, () =>
    execFileSync(program, args, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] })
      .split(' ')
      .map(Number),
  );
  return { seconds: Math.min(...runs.map(([seconds]) => seconds)), answer: runs[0][1] };
}

/** The processor time of a new process that draws a small script. */
function startTime(): number {
  const folder = mkdtempSync(join(tmpdir(), 'isolevel-bench-'));
  try {
    writeFileSync(join(folder, 'small.m'), 'contour(peaks(30))');
    const report = resolve('scripts/bench/reportUsage.mjs');
    const args = ['--import', report, resolve('dist/main.js'), 'run', 'small.m'];
    const times = Array.from({ length: RUNS }, () => {
      const { stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
      return JSON.parse(stderr.trim().split('\n').at(-1)!).seconds;
    });
    return Math.min(...times);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default {
  title: 'scripts beside Octave with OpenBLAS on one thread, in processor time after start-up',
  run() {
    if (spawnSync('octave-cli', ['--version']).error) return console.log('Skipped: Octave is not installed.');
    buildPackage();
    const ratios: number[] = [];
    const rows = [...Object.keys(TARGETS), ...OTHERS].map((name) => {
      const target: number | undefined = TARGETS[name];
      const path = `scripts/bench/matlab/${name}.m`;
      const peer = best('octave-cli', ['-q', 'scripts/bench/matlab/timed.m', path]);
      const ours = best(process.execPath, ['scripts/bench/timeScript.mjs', path]);
      if (!(Math.abs(ours.answer / peer.answer - 1) < 1e-6))
        throw new Error(`${name} gives ${ours.answer}, but ${peer.answer} in Octave`);
      const ratio = ours.seconds / peer.seconds;
      if (target) ratios.push(ratio);
      return {
        script: name,
        'Octave, s': peer.seconds.toFixed(2),
        'ours, s': ours.seconds.toFixed(2),
        ratio: ratio.toPrecision(2),
        target: target ? verdict(`≤ ${target}`, ratio <= target) : '',
      };
    });
    printTable(rows);
    const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
    console.log(
      `\nGeometric mean of those with a target: ${mean.toPrecision(2)}, ${verdict('≤ 1', mean <= 1)}`,
    );
    const start = startTime();
    console.log(`From a small script to its SVG: ${start.toFixed(2)} s, ${verdict('≤ 0.6', start <= 0.6)}`);
  },
} satisfies Section;
