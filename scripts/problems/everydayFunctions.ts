// Sixteen functions of the kinds that people contour: cones, poles, spots, kinks, thin wedges, noise and smooth ones.
import type { PlaneFunction, Rect } from '../../src/index.js';
import type { Truth } from '../reference/zeroErrors.js';

export interface EverydayFunction {
  name: string;
  f: PlaneFunction;
  rect: Rect;
  levels: number[];
  /** tol, as a share of each side. */
  share: number;
  /** The evaluations that version 0.1 took. */
  before: number;
}

const { abs, cos, cosh, exp, hypot, max, PI, sin, sinh, sqrt, tan } = Math;
const frac = (x: number): number => x - Math.floor(x);

/** |1 + z + … + z^order/order!| */
export function taylorModulus(order: number): PlaneFunction {
  return (x, y) => {
    let [re, im] = [1, 0];
    for (let k = order; k > 0; k--) [re, im] = [1 + (re * x - im * y) / k, (re * y + im * x) / k];
    return hypot(re, im);
  };
}

export function zeroVelocity(m: number): PlaneFunction {
  return (x, y) => x * x + y * y + (2 * (1 - m)) / hypot(x + m, y) + (2 * m) / hypot(x - 1 + m, y);
}

function spots(x: number, y: number): number {
  let sum = 0;
  for (let k = 0; k < 20; k++) {
    sum += exp(-((x - frac(0.13 + 0.618034 * k)) ** 2 + (y - frac(0.31 + 0.414214 * k)) ** 2) / 0.0008);
  }
  return sum;
}

function meissner(x: number, y: number): number {
  const C = (s: number): number => (s < 0 ? cosh(PI * sqrt(-s)) : cos(PI * sqrt(s)));
  const S = (s: number): number =>
    s === 0 ? PI : (s < 0 ? sinh(PI * sqrt(-s)) : sin(PI * sqrt(s))) / sqrt(abs(s));
  return abs(2 * C(x + y) * C(x - y) - 2 * x * S(x + y) * S(x - y));
}

function reactionYield(x: number, y: number): number {
  const [a, b] = [1e7 * exp(-9000 / x), 1e8 * exp(-11000 / x)];
  return (a / (b - a)) * (exp(-a * y) - exp(-b * y));
}

/** The largest real part of the roots of a quartic, by the method of Durand and Kerner. */
function ziegler(x: number, y: number): number {
  const coefficients = [3.5 * x, (7 - 2 * y + x * x) / 2, x, 0.5];
  const [res, ims] = [
    [0.4, -1.1, -0.3, 0.9],
    [0.9, 0.5, -1.3, -0.6],
  ];
  for (let step = 0, change = 1; step < 200 && change > 1e-15; step++) {
    change = 0;
    for (let i = 0; i < 4; i++) {
      let [p, q, u, v] = [1, 0, 1, 0];
      for (let j = 0; j < 4; j++) {
        [p, q] = [p * res[i] - q * ims[i] + coefficients[j], p * ims[i] + q * res[i]];
        const [dx, dy] = [res[i] - res[j], ims[i] - ims[j]];
        if (j !== i) [u, v] = [u * dx - v * dy, u * dy + v * dx];
      }
      const size = u * u + v * v;
      res[i] -= (p * u + q * v) / size;
      ims[i] -= (q * u - p * v) / size;
      change = max(change, sqrt((p * p + q * q) / size) / (1 + abs(res[i])));
    }
  }
  return max(...res);
}

/** The power of a test, without the noise of its simulation. */
const truePower: PlaneFunction = (x, y) => 1 / (1 + exp(-1.7 * (x * sqrt(y / 2) - 1.96)));

function simulatedPower(x: number, y: number): number {
  const p = truePower(x, y);
  return p + 1.73 * sqrt((p * (1 - p)) / 1e4) * (2 * frac(43758.5453 * sin(12989.8 * x + 78233.1 * y)) - 1);
}

function fifthRoots(x: number, y: number): number {
  const [r, angle] = [hypot(x, y) ** 5, 5 * Math.atan2(y, x)];
  return hypot(r * cos(angle) - 1, r * sin(angle));
}

const TABLE: [string, PlaneFunction, Rect, number[], number, number][] = [
  ['Taylor method of order 8', taylorModulus(8), [-6, 6, -6, 6], [1], 1e-4, 454],
  ['Sun and Jupiter', zeroVelocity(0.000954), [-2, 2, -2, 2], [3.06], 7.5e-4, 491],
  ['twenty spots', spots, [0, 1, 0, 1], [0.3], 1e-3, 1196],
  ['tangent', (x, y) => tan(x * y), [0.1, 2, 0.1, 1.5], [-2, 0, 1, 3], 1e-3, 1389],
  [
    'slab waveguide',
    (x, y) => tan(x * sqrt(1 - y)) - sqrt(y / (1 - y)),
    [0.2, 12, 0.01, 0.99],
    [0],
    1e-3,
    7408,
  ],
  ['two streams', (x, y) => 1 - 0.5 / (y - x) ** 2 - 0.5 / (y + x) ** 2, [-3, 3.1, -4, 4.2], [0], 1e-3, 3472],
  ["Meissner's equation", meissner, [0, 10, 0, 6], [2], 1e-3, 7239],
  [
    'feasible region',
    (x, y) => max(-x, -y, 3 * x + 2 * y - 18, x - 4, y - 6),
    [-1, 9, -1, 8],
    [0],
    1e-5,
    807,
  ],
  ['decay rate', (x, y) => (-x + sqrt(max(0, x * x - 4 * y))) / 2, [-1, 5, -1, 5], [-1, -0.5, 0], 1e-4, 1007],
  ['lemniscate', fifthRoots, [-1.4, 1.5, -1.45, 1.4], [1], 1e-3, 1170],
  ['yield of a reaction', reactionYield, [300, 600, 0, 3600], [0.2, 0.5, 0.7], 1e-3, 8366],
  ["Ziegler's pendulum", ziegler, [0, 3, 0, 4], [-0.1, 0], 1e-3, 1244],
  ['simulated power', simulatedPower, [0, 1.5, 5, 100], [0.8], 1e-3, 667],
  ['banana', (x, y) => (1 - x) ** 2 + 100 * (y - x * x) ** 2, [-3, 5, -2, 20], [2.3, 6.18, 11.83], 1e-3, 613],
  ['Kronig–Penney', (x, y) => cos(x) + (y * sin(x)) / x, [0.1, 12, 0.2, 10], [-1, 1], 1e-4, 347],
  ['Runge–Kutta 4', taylorModulus(4), [-4, 1, -3.5, 3.5], [1], 1e-5, 332],
];

export const EVERYDAY_FUNCTIONS: EverydayFunction[] = TABLE.map(([name, f, rect, levels, share, before]) => ({
  name,
  f,
  rect,
  levels,
  share,
  before,
}));

export function toleranceOf({ rect, share }: Pick<EverydayFunction, 'rect' | 'share'>): [number, number] {
  return [share * (rect[1] - rect[0]), share * (rect[3] - rect[2])];
}

/** What a result is held against: the test's power without its noise, and the pendulum off the side where it is 0 to rounding. */
export function truthOf(problem: EverydayFunction): Truth {
  const { f, rect, levels } = problem;
  const tol = toleranceOf(problem);
  const inner: Rect = [rect[0] + tol[0] / 2, rect[1], rect[2], rect[3]];
  return { f: f === simulatedPower ? truePower : f, rect: f === ziegler ? inner : rect, levels, tol };
}
