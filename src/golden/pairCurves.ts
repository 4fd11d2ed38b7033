import { farthestFrom, type FarthestPoint } from '../core/distance.js';
import type { Curve, Rect, Tolerance } from '../core/types.js';

/** Pairing what is left only serves the message, so with very many curves it looks at the first few. */
const MAX_LEFTOVERS = 200;

/** A curve, its place in the caller's list, and its bounding box in units of the tolerance. */
export interface Component {
  curve: Curve;
  index: number;
  box: Rect;
  measure?: (from: Curve[]) => FarthestPoint;
}

export interface Pairing {
  /** Curves without a match, paired by likeness of their bounding boxes. */
  changed: [actual: Component, expected: Component][];
  extra: Component[];
  missing: Component[];
}

export function boundsOf(curves: readonly Curve[]): Rect {
  const box: Rect = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { points } of curves) {
    points.forEach((value, i) => {
      const low = 2 * (i % 2);
      box[low] = Math.min(box[low], value);
      box[low + 1] = Math.max(box[low + 1], value);
    });
  }
  return box;
}

export function toComponent(curve: Curve, index: number, tol: Tolerance): Component {
  return { curve, index, box: boundsOf([curve]).map((side, i) => side / tol[i >> 1]) as Rect };
}

/** The point of either curve that is farthest from the other. */
export function widestGap(a: Component, b: Component, tol: Tolerance): FarthestPoint {
  const there = (b.measure ??= farthestFrom([b.curve], tol))([a.curve]);
  const back = (a.measure ??= farthestFrom([a.curve], tol))([b.curve]);
  return there.distance >= back.distance ? there : back;
}

/** Never more than the distance between the curves. */
function boxGap(a: Component, b: Component): number {
  return Math.max(...a.box.map((side, i) => Math.abs(side - b.box[i])));
}

/** As many one-to-one matches as there can be, by augmenting paths: curves may lie within tol of several. */
function match(actual: Component[], expected: Component[], tol: Tolerance): Map<Component, Component> {
  const byLeftSide = new Map<number, Component[]>();
  for (const a of actual) {
    const column = Math.floor(a.box[0]);
    if (!byLeftSide.get(column)?.push(a)) byLeftSide.set(column, [a]);
  }
  const partners = new Map<Component, Component>();
  const place = (e: Component, tried: Set<Component>): boolean => {
    const near = [-1, 0, 1]
      .flatMap((shift) => byLeftSide.get(Math.floor(e.box[0]) + shift) ?? [])
      .filter((a) => a.curve.closed === e.curve.closed && boxGap(a, e) <= 1)
      .sort((a, b) => +partners.has(a) - +partners.has(b) || boxGap(a, e) - boxGap(b, e));
    for (const a of near) {
      if (tried.has(a) || widestGap(a, e, tol).distance > 1) continue;
      tried.add(a);
      const rival = partners.get(a);
      if (rival && !place(rival, tried)) continue;
      partners.set(a, e);
      return true;
    }
    return false;
  };
  for (const e of expected) place(e, new Set());
  return partners;
}

/** Matches the curves of one level, and returns those that have no match. */
export function pairCurves(actual: Component[], expected: Component[], tol: Tolerance): Pairing {
  const partners = match(actual, expected, tol);
  const matched = new Set(partners.values());
  const extra = new Set(actual.filter((a) => !partners.has(a)));
  const missing = new Set(expected.filter((e) => !matched.has(e)));

  const changed: Pairing['changed'] = [];
  while (extra.size > 0 && missing.size > 0) {
    const [someExtra, someMissing] = [extra, missing].map((set) => [...set].slice(0, MAX_LEFTOVERS));
    const likestFirst = someExtra
      .flatMap((a) => someMissing.map((e) => ({ a, e, gap: boxGap(a, e) })))
      .sort((p, q) => p.gap - q.gap);
    for (const { a, e } of likestFirst) {
      if (!extra.has(a) || !missing.has(e)) continue;
      extra.delete(a);
      missing.delete(e);
      changed.push([a, e]);
    }
  }
  return { changed, extra: [...extra], missing: [...missing] };
}
