// Lines run in index space: columns to the right, rows upward, the high side on the left. A crossed edge is one
// integer: four times its node of least index, plus the heading of the line. Headings count clockwise from up.

export const UP = 0;
const RIGHT = 1;
export const DOWN = 2;
const LEFT = 3;

export const headingOf = (edge: number): number => edge & 3;

export const firstNodeOf = (edge: number): number => edge >> 2;

/** Whether the edge runs from one row to the next. */
export const isUpright = (edge: number): boolean => (edge & 1) === 1;

/** The same edge, crossed the other way. */
export const reversed = (edge: number): number => edge ^ 2;

/** The high node of an edge, on the left of the line. */
export function leftNodeOf(edge: number, columns: number): number {
  const heading = headingOf(edge);
  return firstNodeOf(edge) + (heading === RIGHT ? columns : heading === DOWN ? 1 : 0);
}

/** The edge between two neighbouring nodes, crossed with the first on the left. */
export function edgeBetween(left: number, right: number): number {
  if (left < right) return 4 * left + (right === left + 1 ? UP : LEFT);
  return 4 * right + (left === right + 1 ? DOWN : RIGHT);
}
