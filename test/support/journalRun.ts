// A search for tests to kill: node journalRun.js JOURNAL LOG OPTIONS. It logs each call of f as it starts.
import { appendFileSync, writeSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { levelCurvesAsync } from '../../src/api/levelCurvesAsync.js';
import '../../src/sample/node/Journal.js';

const [journal, log, options] = process.argv.slice(2);

async function f(x: number, y: number): Promise<number> {
  appendFileSync(log, `${x} ${y}\n`);
  await setTimeout(1);
  return Math.sin(3 * x) + y * y;
}

writeSync(1, ' ');
const result = await levelCurvesAsync(f, { ...JSON.parse(options), journal });
process.stdout.write(JSON.stringify(result));
