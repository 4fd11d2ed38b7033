import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nestedDissection } from '../../src/linalg/nestedDissection.js';

function orderOf(columns) {
  const starts = [0];
  for (const column of columns) starts.push(starts.at(-1) + column.length);
  return nestedDissection({ starts: Int32Array.from(starts), rows: Int32Array.from(columns.flat()) }).order;
}

/** The entries below the diagonal of Cholesky's factor, by eliminating on the graph. */
function fillOf(columns, order) {
  const place = [];
  order.forEach((node, k) => (place[node] = k));
  const later = Array.from(
    order,
    (node, k) => new Set(columns[node].map((i) => place[i]).filter((i) => i > k)),
  );
  return later.reduce((count, nodes) => {
    const parent = Math.min(...nodes);
    for (const node of nodes) if (node !== parent) later[parent].add(node);
    return count + nodes.size;
  }, 0);
}

test('any pattern gets a permutation', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(), { maxLength: 4 }), { minLength: 1, size: 'medium' }), (lists) => {
      const order = orderOf(lists.map((list) => list.map((i) => i % lists.length)));
      expect([...order.sort()]).toEqual([...lists.keys()]);
    }),
  );
});

test("a mesh fills less than George's bound of 31/4 k² log₂ k, and a third of its band", () => {
  const k = 80;
  const mesh = Array.from({ length: k * k }, (_, p) =>
    [p - k, p + k, p % k ? p - 1 : -1, (p + 1) % k ? p + 1 : -1].filter((q) => q >= 0 && q < k * k),
  );
  expect(fillOf(mesh, orderOf(mesh))).toBeLessThan(Math.min((31 / 4) * k * k * Math.log2(k), k ** 3 / 3));
});

test('an arrow matrix gets no fill', () => {
  const arrow = Array.from({ length: 200 }, (_, j) => (j ? [0] : [...Array(200).keys()]));
  expect(fillOf(arrow, orderOf(arrow))).toBe(199);
});
