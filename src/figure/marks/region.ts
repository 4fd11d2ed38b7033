import { element, group, px, type Element } from '../element.js';
import { pixelX, pixelY, type Frame } from '../frame.js';
import type { RegionMark } from '../model.js';
import type { MarkKind, Scene } from './kind.js';

/** Pale enough for curves and dots to show on it, and still grey in a black and white print. */
const SHADE = '#c9def2';
const SWATCH_RING = [0, 0.15, 1, 0.15, 1, 0.85, 0, 0.85];

type Pixel = [x: number, y: number];

/** The part of a ring on one side of a line (Sutherland and Hodgman). */
function clip(ring: Pixel[], axis: 0 | 1, limit: number, side: 1 | -1): Pixel[] {
  const isKept = (point: Pixel): boolean => side * (point[axis] - limit) >= 0;
  return ring.flatMap((to, k) => {
    const from = ring.at(k - 1)!;
    const kept = isKept(to) ? [to] : [];
    if (isKept(from) === isKept(to)) return kept;
    const t = (limit - from[axis]) / (to[axis] - from[axis]);
    const crossing: Pixel = [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
    crossing[axis] = limit;
    return [crossing, ...kept];
  });
}

function ringData(frame: Frame, points: ArrayLike<number>): string {
  let ring = Array.from({ length: points.length / 2 }, (_, k): Pixel => [
    pixelX(frame, points[2 * k]),
    pixelY(frame, points[2 * k + 1]),
  ]).filter(([x, y]) => Number.isFinite(x + y));
  ring = clip(clip(ring, 0, frame.left, 1), 0, frame.left + frame.width, -1);
  ring = clip(clip(ring, 1, frame.top, 1), 1, frame.top + frame.height, -1);
  const steps = ring.map(([x, y]) => `${px(x)} ${px(y)}`).filter((step, k, all) => step !== all[k - 1]);
  return steps.length < 3 ? '' : `M${steps.join('L')}Z`;
}

function draw({ polygons, color = SHADE }: RegionMark, { frame }: Scene): Element {
  const shapes = polygons.map((rings) => rings.map((ring) => ringData(frame, ring)).join(''));
  const paths = shapes.filter(Boolean).map((d) => element('path', { d }));
  return group('regions', paths, { fill: color, 'fill-rule': 'evenodd' });
}

export const region: MarkKind<RegionMark> = {
  points: ({ polygons }) => ({ lists: polygons.flat(), stride: 2 }),
  draw,
  swatch: (mark, scene) => draw({ ...mark, polygons: [[SWATCH_RING]] }, scene),
};
