import { addTo, along, distance, dot, type Vector } from '../core/vectors.js';
import type { Plane } from './Domain.js';

/** The tangential coordinates of Brodzik and Rheinboldt, section 2. */
export interface Frame {
  /** An orthonormal basis of the tangent plane, turned the same way all over the surface. */
  u: Vector;
  v: Vector;
  /** The columns of the Jacobian's pseudo-inverse. */
  inverse: Vector[];
}

/** A point with its frame. */
export interface Site {
  x: Vector;
  frame: Frame;
}

/** The cosine of the angle between two tangent planes. It is negative for sheets that face each other. */
export function alignment(a: Frame, b: Frame): number {
  return dot(a.u, b.u) * dot(a.v, b.v) - dot(a.u, b.v) * dot(a.v, b.u);
}

export function turn(a: Frame, b: Frame): number {
  return Math.acos(Math.max(-1, Math.min(1, alignment(a, b))));
}

/** How far b lies off the sheet through a: zero on a quadratic surface, where both see the chord alike. */
export function offset(a: Site, b: Site): number {
  const { u, v } = a.frame;
  const { u: p, v: q } = b.frame;
  const du = along(u, a.x, b.x);
  const dv = along(v, a.x, b.x);
  const dp = along(p, a.x, b.x);
  const dq = along(q, a.x, b.x);
  const length = distance(a.x, b.x);
  let squared = 0;
  let lengthwise = 0;
  for (let k = 0; k < u.length; k++) {
    const entry = b.x[k] - a.x[k] - (du * u[k] + dv * v[k] + dp * p[k] + dq * q[k]) / 2;
    squared += entry * entry;
    lengthwise += (entry * (b.x[k] - a.x[k])) / length;
  }
  // Along the chord, only what exceeds the shortening by an arc counts.
  const arc = (length * (1 - alignment(a.frame, b.frame))) / 2;
  const excess = Math.max(0, lengthwise - arc);
  return length > 0 ? Math.sqrt(Math.max(0, squared - lengthwise * lengthwise) + excess * excess) : 0;
}

/** The point with these barycentric weights, on the quadratic surface that fits the sites and their frames. */
export function predict(sites: Site[], weights: number[]): Vector {
  const flat = sites[0].x.slice();
  for (let i = 1; i < sites.length; i++) {
    for (let k = 0; k < flat.length; k++) flat[k] += weights[i] * (sites[i].x[k] - sites[0].x[k]);
  }
  const point = flat.slice();
  for (let i = 0; i < sites.length; i++) {
    const { x, frame } = sites[i];
    const du = along(frame.u, x, flat);
    const dv = along(frame.v, x, flat);
    for (let k = 0; k < x.length; k++) {
      point[k] -= (weights[i] / 2) * (flat[k] - x[k] - du * frame.u[k] - dv * frame.v[k]);
    }
  }
  return point;
}

export function tangentPoint({ x, frame }: Site, s: number, t: number): Vector {
  return addTo(addTo(x.slice(), s, frame.u), t, frame.v);
}

/** The direction in which the surface rises from a plane. It is NaN where the two are all but parallel. */
export function inward({ normal }: Plane, { u, v }: Frame): Vector {
  const [s, t] = [dot(normal, u), dot(normal, v)];
  const length = Math.hypot(s, t);
  return u.map((entry, k) => (length > 1e-4 ? (s * entry + t * v[k]) / length : NaN));
}

/** Planes that meet the tangent plane, or each other within it, at less than this angle fix no direction. */
const GRAZING = 1e-7;

/**
 * Adds to x the shortest tangent vector after which normal·x = target for each plane, as far as they are
 * independent. Returns how many were.
 */
export function slide(x: Vector, { u, v }: Frame, planes: Plane[], target: (plane: Plane) => number): number {
  let rank = 0;
  let [s, t] = [0, 0];
  for (const plane of planes) {
    const [a, b] = [dot(plane.normal, u), dot(plane.normal, v)];
    const length = Math.hypot(a, b);
    const [ds, dt] = rank === 0 ? [a / length, b / length] : [-t, s];
    const slope = a * ds + b * dt;
    if (rank === 2 || !(Math.abs(slope) > GRAZING)) continue;
    const shift = (target(plane) - dot(plane.normal, x)) / slope;
    addTo(addTo(x, shift * ds, u), shift * dt, v);
    [s, t] = [ds, dt];
    rank++;
  }
  return rank;
}
