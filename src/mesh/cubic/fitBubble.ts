import { IsolevelError, describe, messageOf } from '../../core/errors.js';
import type { Cubic } from './Cubic.js';

type Coefficient = number | ((x: number, y: number) => number);

/** a1·uxx + a2·uyy + a3·uxy = g(x, y, u, ux, uy). A term that is left out is zero. */
export interface Pde {
  a1?: Coefficient;
  a2?: Coefficient;
  a3?: Coefficient;
  g?: number | ((x: number, y: number, u: number, ux: number, uy: number) => number);
}

const CENTROID = [1 / 3, 1 / 3];
/** s, t of the centroid, and of points towards each vertex and each side. */
const SEVEN_POINTS = [...CENTROID, 0.2, 0.2, 0.6, 0.2, 0.2, 0.6, 0.45, 0.45, 0.1, 0.45, 0.45, 0.1];
/** A triangle is a sliver if its height is less than this share of its longest side. */
const SLIVER = 0.02;
/** Collocation is near singular when the bubble's terms in the equation cancel to this share of their size. */
const CANCELLED = 0.2;
/** The step of the difference quotient, as a share of the range of values: g may have few correct digits. */
const PROBE = 1e-3;
/** Gauss–Newton has settled when its step is this share of the range of values. */
const SETTLED = 1e-10;
const MAX_STEPS = 20;

function numberFrom(name: string, value: unknown, x: number, y: number): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new IsolevelError(
    'function-failed',
    `pde.${name} must give a finite number, but gives ${describe(value)} at (${x}, ${y})`,
  );
}

/** What `residual` found besides: the second-order terms of the bubble, summed with and without their signs. */
const bubbleTerms = { sum: 0.5, size: 0.5 };

/** Lu − g at (s, t) for the cubic plus m bubbles. Only at m = 0 is it an error for g to give no number. */
function residual(cubic: Cubic, pde: Pde, s: number, t: number, m: number): number {
  const { jacobian } = cubic;
  const x = cubic.x0 + (s * cubic.xs + t * cubic.xt);
  const y = cubic.y0 + (s * cubic.ys + t * cubic.yt);
  const sx = cubic.yt / jacobian;
  const sy = -cubic.xt / jacobian;
  const tx = -cubic.ys / jacobian;
  const ty = cubic.xs / jacobian;
  const a1 = numberFrom('a1', typeof pde.a1 === 'function' ? pde.a1(x, y) : (pde.a1 ?? 0), x, y);
  const a2 = numberFrom('a2', typeof pde.a2 === 'function' ? pde.a2(x, y) : (pde.a2 ?? 0), x, y);
  const a3 = numberFrom('a3', typeof pde.a3 === 'function' ? pde.a3(x, y) : (pde.a3 ?? 0), x, y);
  const ss = a1 * sx * sx + a2 * sy * sy + a3 * sx * sy;
  const tt = a1 * tx * tx + a2 * ty * ty + a3 * tx * ty;
  const st = 2 * (a1 * sx * tx + a2 * sy * ty) + a3 * (sx * ty + sy * tx);
  const r = 1 - s - t;
  bubbleTerms.sum = -2 * t * ss - 2 * s * tt + (r - s - t) * st;
  bubbleTerms.size = Math.abs(2 * t * ss) + Math.abs(2 * s * tt) + Math.abs((r - s - t) * st);
  cubic.evaluate(s, t);
  const u = cubic.base + cubic.value + m * s * t * r;
  const us = cubic.ds + m * t * (r - s);
  const ut = cubic.dt + m * s * (r - t);
  const g = typeof pde.g === 'function' ? pde.g(x, y, u, us * sx + ut * tx, us * sy + ut * ty) : (pde.g ?? 0);
  if (m === 0) numberFrom('g', g, x, y);
  return ss * cubic.dss(s, t) + tt * cubic.dtt(s, t) + st * cubic.dst(s, t) + m * bubbleTerms.sum - g;
}

/** The multiple with the least sum of squared residuals at `sites`, by Gauss–Newton; NaN if they do not fix it. */
function solve(cubic: Cubic, pde: Pde, sites: number[]): number {
  const range = cubic.ceiling - cubic.floor || Math.abs(cubic.base) || 1;
  let m = 0;
  for (let count = 0; count < MAX_STEPS; count++) {
    const scale = range + Math.abs(m);
    let product = 0;
    let square = 0;
    for (let at = 0; at < sites.length; at += 2) {
      const here = residual(cubic, pde, sites[at], sites[at + 1], m);
      const slope =
        (residual(cubic, pde, sites[at], sites[at + 1], m + PROBE * scale) - here) / (PROBE * scale);
      if (sites === CENTROID && !(Math.abs(slope) > CANCELLED * bubbleTerms.size)) return NaN;
      product += here * slope;
      square += slope * slope;
    }
    const step = product / square;
    if (!Number.isFinite(step)) return NaN;
    m -= step;
    if (Math.abs(step) <= SETTLED * scale + cubic.noise) return m;
  }
  return NaN;
}

/**
 * The multiple of the bubble to add to `cubic` so that the PDE holds at the centroid, or by least squares where
 * that condition is singular. It is 0 if the equation says nothing of the bubble.
 */
export function fitBubble(cubic: Cubic, pde: Pde): number {
  try {
    return collocate(cubic, pde);
  } catch (cause) {
    if (cause instanceof IsolevelError) throw cause;
    const message = `a function of pde threw in the triangle at (${cubic.x0}, ${cubic.y0}): ${messageOf(cause)}`;
    throw new IsolevelError('function-failed', message, { cause });
  }
}

function collocate(cubic: Cubic, pde: Pde): number {
  const { xs, ys, xt, yt } = cubic;
  const longest = Math.max(xs * xs + ys * ys, xt * xt + yt * yt, (xt - xs) ** 2 + (yt - ys) ** 2);
  residual(cubic, pde, 1 / 3, 1 / 3, 0);
  const isRegular = bubbleTerms.size > 0 && cubic.jacobian > SLIVER * longest;
  const collocated = isRegular ? solve(cubic, pde, CENTROID) : NaN;
  return Number.isNaN(collocated) ? solve(cubic, pde, SEVEN_POINTS) || 0 : collocated;
}
