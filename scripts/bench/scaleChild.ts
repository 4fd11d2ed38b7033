// Measures one job of the scale section at one size. A new process holds no garbage from another.
import { existsSync, readFileSync } from 'node:fs';
import { cpuTime } from './report.js';
import { JOBS } from './scale/jobs.js';

/** Runs are repeated for at least this long, so that compiling does not count against a small size and flatter the growth. */
const REPEAT_MS = 1500;
/** A long run is slow too until its code is compiled and its heap has grown, which takes a few. */
const LEAST_RUNS = 6;
const STATUS = '/proc/self/status';

/** On Linux maxRSS is inherited from the parent, and VmHWM is not. */
function peakBytes(): number {
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'));
  return 1024 * (own ? Number(own[1]) : process.resourceUsage().maxRSS);
}

const [name, size] = process.argv.slice(2);
const before = process.memoryUsage.rss();
const run = JOBS[name].prepare(Number(size));
let result: unknown;
const times = [cpuTime(1, () => (result = run()))];
const bytes = peakBytes() - before;
const { evaluations, warnings = [] } = result as { evaluations?: number; warnings?: { code: string }[] };
if (warnings.some(({ code }) => code === 'budget')) throw new Error(`${name} ran out of budget at ${size}`);
do times.push(cpuTime(1, run));
while (times.length < LEAST_RUNS || times.reduce((sum, ms) => sum + ms) < REPEAT_MS);
console.log(JSON.stringify({ ms: Math.min(...times), bytes, evaluations }));
