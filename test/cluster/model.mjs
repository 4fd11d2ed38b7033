// An f that logs its calls in the folder TRACES. If the file `hold` there has a number, the calls after
// that many block their thread until the file is gone.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';

export const plain = (x, y) => (x > 1.9 && y > 1.9 ? NaN : x < -1.9 && y < -1.9 ? Infinity : x * x + y * y);

export default function f(x, y) {
  const folder = process.env.TRACES;
  appendFileSync(`${folder}/calls`, `${x} ${y}\n`);
  if (x === 100) throw new Error('no convergence');
  if (x === 200) return y;
  if (x === 300) return y / 0;
  const calls = readFileSync(`${folder}/calls`, 'utf8').split('\n').length - 1;
  if (calls > limit(`${folder}/hold`)) {
    appendFileSync(`${folder}/held`, `${process.pid}\n`);
    while (existsSync(`${folder}/hold`)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
  return plain(x, y);
}

function limit(path) {
  try {
    return Number(readFileSync(path, 'utf8'));
  } catch {
    return Infinity;
  }
}
