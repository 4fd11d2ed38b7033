import { Readable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { file, isolevel } from './isolevel.js';

const POINTS = 'a;b;c;d\n7;10;0;0\n7;20;0;4,0\n7;10;1;0\n7;20;1;4\n';
const LINE = [
  [15, 1],
  [15, 0],
];

test.each(['contour', 'contour -'])('%s reads standard input', async (command) => {
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(POINTS)]) as never);
  const { stdout, stderr } = await isolevel(`${command} --levels 2 --columns b,c,4`);
  expect([JSON.parse(stdout).curves[0].points, stderr]).toEqual([LINE, '']);
});

test.each([
  ['--columns must be three different columns', '--columns b,c,e'],
  ['mutually exclusive', '--columns 1,2,3 --axes'],
  ['--skip-lines must be', '--skip-lines 1.5'],
  ['form no grid', '--columns 1,2,3'],
])('the message has "%s" for %s', async (message, flags) => {
  const { status, stderr } = await isolevel(`contour ${file('points.csv', POINTS)} ${flags}`);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});
