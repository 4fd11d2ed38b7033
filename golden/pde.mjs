// The solution of the test problem of Goldani Moghaddam and Enright (2007), section 5, on the unit square.

/** The paper prints its solution with 25 and its PDE with 50. Table 1 agrees with 25. */
export const K = 25;

export const bump = (t) => Math.exp(-K * (t - 0.5) ** 2);

export function solution(x, y) {
  return bump(x) + 0.75 * bump(y) * (1 + bump(x));
}

function gradient(x, y) {
  const [X, Y] = [bump(x), bump(y)];
  return [K * (1 - 2 * x) * X * (1 + 0.75 * Y), 0.75 * K * (1 - 2 * y) * Y * (1 + X)];
}

/** The solution and its gradient at a list of [x, y]. */
export function sampled(places) {
  return {
    points: Float64Array.from(places.flat()),
    values: Float64Array.from(places, ([x, y]) => solution(x, y)),
    gradients: Float64Array.from(places.flatMap(([x, y]) => gradient(x, y))),
  };
}

/** A lattice of side² points, each square cut along its rising diagonal. */
export default function lattice(side) {
  const places = [];
  const triangles = [];
  for (let j = 0, at = 0; j < side; j++) {
    for (let i = 0; i < side; i++, at++) {
      places.push([i / (side - 1), j / (side - 1)]);
      if (i + 1 < side && j + 1 < side) triangles.push(at, at + 1, at + side + 1, at, at + side + 1, at + side);
    }
  }
  return { ...sampled(places), triangles: Uint32Array.from(triangles) };
}
