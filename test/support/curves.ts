import { expect } from 'vitest';

export const pairs = ({ points }) =>
  Array.from({ length: points.length / 2 }, (_, i) => [points[2 * i], points[2 * i + 1]]);

export function lengthOf({ points: p }) {
  let sum = 0;
  for (let i = 2; i < p.length; i += 2) sum += Math.hypot(p[i] - p[i - 2], p[i + 1] - p[i - 1]);
  return sum;
}

/** Positive when the ring turns counterclockwise. */
export function signedArea({ points: p }) {
  let sum = 0;
  for (let i = 2; i < p.length; i += 2) {
    sum += (p[i - 2] - p[0]) * (p[i + 1] - p[1]) - (p[i] - p[0]) * (p[i - 1] - p[1]);
  }
  return sum / 2;
}

/** The invariants of every engine's curves. Given `rect`, open curves must also end on its edge. */
export function expectValidCurves(curves, rect = undefined) {
  const faults = [];
  const segments = new Set();
  curves.forEach((curve, c) => {
    const fault = (text) => faults.push(`curve ${c}: ${text}`);
    if (!(curve.points instanceof Float64Array) || curve.points.length < 4) return fault('has no segment');
    if (!curve.points.every(Number.isFinite)) fault('has a coordinate that is not finite');
    const points = pairs(curve);
    const names = points.map(String);
    if (curve.closed !== (names[0] === names.at(-1))) fault(`closed is ${curve.closed}`);
    for (let i = 1; i < names.length; i++) {
      if (names[i] === names[i - 1]) fault(`repeats the point ${names[i]}`);
      const segment = `${curve.level}: ${names[i - 1]} to ${names[i]}`;
      if (segments.has(segment)) fault(`repeats the segment ${segment}`);
      segments.add(segment);
    }
    if (!rect) return;
    const [xmin, xmax, ymin, ymax] = rect;
    if (points.some(([x, y]) => x < xmin || x > xmax || y < ymin || y > ymax)) fault('leaves the rectangle');
    for (const [x, y] of curve.closed ? [] : [points[0], points.at(-1)]) {
      if (x !== xmin && x !== xmax && y !== ymin && y !== ymax) fault(`has a loose end at ${x}, ${y}`);
    }
  });
  expect(faults.slice(0, 10)).toEqual([]);
}
