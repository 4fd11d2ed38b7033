import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toMatchGoldenCurves } from '../../src/golden/index.js';
import { circle, scratchFolder } from './shapes.js';

expect.extend({ toMatchGoldenCurves });

const result = (changes = {}) => ({
  curves: [circle()],
  evaluations: 100,
  converged: true,
  warnings: [],
  ...changes,
});

function suite() {
  const folder = scratchFolder();
  const match = (snapshotUpdateState, received, options = {}) => {
    const context = { testPath: join(folder, 'a.test.ts'), snapshotState: { snapshotUpdateState } };
    const { pass, message } = toMatchGoldenCurves.call(context, received, 'ring', options);
    return pass || message();
  };
  return { match, folder: join(folder, '__golden__'), path: join(folder, '__golden__', 'ring.json') };
}

test('a missing file fails in CI, and is written elsewhere', () => {
  const { match, path } = suite();
  expect(match('none', result())).toMatch(/ring.json is missing/);
  expect(existsSync(path)).toBe(false);
  expect(match('new', result())).toBe(true);
  expect(match('none', result())).toBe(true);
});

test('a changed result fails until it is updated', () => {
  const { match, path } = suite();
  match('new', result());
  const before = readFileSync(path, 'utf8');
  const moved = result({ curves: [circle({ x: 0.1 })] });
  expect(match('new', moved)).toMatch(/moved by 0.1 .*ring.diff.svg.*vitest --update/s);
  expect(match('new', result({ evaluations: 101 }))).toMatch(/101 evaluations, but expected 100/);
  expect(readFileSync(path, 'utf8')).toBe(before);
  expect(match('all', moved)).toBe(true);
  expect(match('none', moved)).toBe(true);
  expect(match('none', result())).toMatch(/moved/);
});

test('options set what a snapshot allows', () => {
  const { match } = suite();
  match('new', result());
  expect(match('none', result({ curves: [circle({ x: 0.1 })] }), { tol: 0.2 })).toBe(true);
  expect(match('none', result({ evaluations: 129 }), { allowance: 0.29 })).toBe(true);
  expect(match('none', result({ evaluations: 70 }), { allowance: 0.29 })).toMatch(/within 29%/);
  expect(match('none', [circle()])).toMatch(/without a count/);
  expect(match('none', [circle()], { evaluations: false })).toBe(true);
});

test('a search that did not converge is recorded only on request', () => {
  const { match, path } = suite();
  const stopped = result({ converged: false, warnings: [{ code: 'budget', message: 'the budget ended' }] });
  expect(match('all', stopped)).toMatch(/did not converge.*the budget ended/s);
  expect(existsSync(path)).toBe(false);
  expect(match('new', stopped, { converged: false })).toBe(true);
});

test('a snapshot of small curves far from the origin matches itself', () => {
  const { match } = suite();
  const curves = [circle({ x: 1e-3, y: -1e-3, r: 1e-9 })];
  match('new', curves);
  expect(match('none', curves)).toBe(true);
  expect(match('none', [circle({ x: 1e-3, y: -1e-3, r: 1.01e-9 })])).toMatch(/moved/);
});

test('works through expect, on a contour matrix', () => {
  const { match, folder } = suite();
  const matrix = [
    [1, 0, 1],
    [2, 0, 1],
  ];
  match('new', matrix);
  expect(matrix).toMatchGoldenCurves('ring', { folder });
  expect(() => expect(matrix).not.toMatchGoldenCurves('ring', { folder })).toThrow(/\.not/);
  expect(() => expect(matrix).toMatchGoldenCurves('../ring', { folder })).toThrow(/name must be/);
});

test('vitest still tells a matcher its update mode', () => {
  expect(expect.getState().snapshotState.snapshotUpdateState).toMatch(/^(all|new|none)$/);
});
