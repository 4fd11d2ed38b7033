import { expect, test } from 'vitest';
import { isolevel } from '../../cli/isolevel.js';

test.each([
  ['the faster slices, powers, products and solvers give the right values', 'kernels'],
  ['no array is reused while a value still holds it', 'reuse'],
])('%s', async (_, script) => {
  const { stdout, stderr } = await isolevel(`run test/matlab/speed/${script}.m`);
  expect(stdout, stderr).toContain('all hold');
});
