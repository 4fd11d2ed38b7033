import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable, verdict } from '../report.js';
import { JOBS } from './jobs.js';

const FACTOR = 10;
/** Growth may exceed the job's need by this factor, since less of a large job fits in the processor's cache. */
const ALLOWANCE = 1.5;

interface Cost {
  ms: number;
  bytes: number;
  evaluations?: number;
}

function measure(name: string, size: number): Cost {
  const child = fileURLToPath(new URL('../scaleChild.ts', import.meta.url));
  const args = [...process.execArgv, child, name, String(size)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Cost;
}

export function engines(): void {
  console.log('Each engine at a usual size, and at ten times it\n');
  printTable(
    Object.entries(JOBS).map(([name, { unit, usual, work }]) => {
      const costs = [usual, FACTOR * usual].map((size) => measure(name, size));
      const both = (show: (cost: Cost) => unknown): string => costs.map(show).join(' → ');
      const time = costs[1].ms / costs[0].ms;
      const memory = costs[1].bytes / costs[0].bytes;
      const need = work(FACTOR * usual) / work(usual);
      return {
        engine: name,
        'usual size': `${usual.toLocaleString('en')} ${unit}`,
        evaluations: costs[0].evaluations ? both(({ evaluations }) => evaluations) : '',
        'CPU ms': both(({ ms }) => ms.toFixed(0)),
        'time ×': time.toFixed(1),
        'needs ×': need.toFixed(1),
        MB: both(({ bytes }) => (bytes / 1e6).toFixed(0)),
        'memory ×': memory.toFixed(1),
        target: verdict(`≤ ${ALLOWANCE} × need`, time <= ALLOWANCE * need && memory <= ALLOWANCE * FACTOR),
      };
    }),
  );
}
