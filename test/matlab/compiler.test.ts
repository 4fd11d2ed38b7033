import { expect, test } from 'vitest';
import { generateProgram } from '../../scripts/checks/language/generate.js';
import { agree, inIsolevel, openQuietJob } from '../../scripts/checks/language/programs.js';
import octave from './language/octave.json';

async function watchedJob() {
  const job = await openQuietJob();
  const loops = [];
  job.evaluator.onJitCompile = (unit) => unit.startsWith('jit-loop') && loops.push(unit);
  return { job, loops };
}

test("generated programs give Octave's results, compiled and interpreted", async () => {
  const { job, loops } = await watchedJob();
  const plain = await openQuietJob(false);
  const wrong = octave.generated
    .map((expected, seed) => ({ expected, program: generateProgram(seed) }))
    .filter(({ expected, program }) =>
      [job, plain].some((one) => !agree(inIsolevel(one, program), expected)),
    );
  expect(wrong).toEqual([]);
  expect(loops.length).toBeGreaterThan(30);
});

test.each([
  ['r = 0; for k = 1:100, r = r + mod(k, 2) * k^2; end', 166650],
  [
    'T = zeros(3); for i = 2:3, for j = 2:3, T(i, j) = T(i - 1, j) + T(i, j - 1) + 1; end, end, r = T(3, 3);',
    5,
  ],
  ['z = 0.5 + 0.5i; r = 1; while abs(z) <= 2, z = z^2 + 0.5 + 0.5i; r = r + 1; end', 5],
  ["r = 0; for n = 1:2, fprintf('%d', n); for k = 1:4, r = r + halved(k); end, end", 10],
  [
    'v = [4 9]; w = [0 0]; for k = 1:2, w(k) = sqrt(v(k)) + v(k) ^ 1.5 + log(v(k) / v(k)); end, r = sum(w);',
    40,
  ],
  ['p.a = 3; r = 0; for k = 1:Inf, r = r + p.a; if k == 4, break, end, end', 12],
])('%s stays compiled', async (program, value) => {
  const { job, loops } = await watchedJob();
  expect(job.run(program).r).toBe(value);
  expect(loops).not.toEqual([]);
});

test.each([
  'sqrt(x)',
  'log(x)',
  'log10(x)',
  'log2(x)',
  'x ^ 0.3',
  'x .^ (k / 2)',
  'sum(v * sqrt(x) + v .* v)',
])('%s turns complex in a loop that was compiled for real numbers', async (term) => {
  const program = `v = [4 1 -2 3]; w = v; for k = 1:4, x = v(k); w(k) = ${term}; end, r = [real(w), imag(w)];`;
  const [compiled, interpreted] = await Promise.all([openQuietJob(true), openQuietJob(false)]);
  const { data } = compiled.run(program).r;
  expect(data[6]).not.toBe(0);
  expect(data).toEqual(interpreted.run(program).r.data);
});

test('a loop that is abandoned halfway draws the same random numbers', async () => {
  const program = 'rng(1); v = [0 0]; for k = 1:3, v(k) = rand; end, r = [v rand];';
  const [compiled, interpreted] = await Promise.all([openQuietJob(true), openQuietJob(false)]);
  expect(inIsolevel(compiled, program)).toBe(inIsolevel(interpreted, program));
});
