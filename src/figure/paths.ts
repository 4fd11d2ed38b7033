import { element, px, type Attributes, type Element } from './element.js';
import { pixelX, pixelY, type Frame } from './frame.js';
import type { Dash, Stroke } from './model.js';

/** A point this near the last one drawn is skipped; in pixels. */
const INVISIBLE = 0.1;
/** Lines are cut this far outside the frame, so that rounding keeps one that runs along it. */
const OVERSHOOT = 0.01;
/** XML parsers refuse attributes of many megabytes, so a path is ended at about this size. */
const MOST_STEPS = 50_000;
const MOST_CHARACTERS = 100_000;
/** Up to this many lines get an element each, which suits editors and diffs. Elements are slow to build. */
const FEW_LINES = 100;

/** In line widths, for round caps. */
const DASH_PATTERNS: Partial<Record<Dash, number[]>> = {
  dashed: [4, 3.5],
  dotted: [0.1, 2.4],
  dashdot: [4.5, 2.5, 0.1, 2.5],
};

export function strokeAttributes({ color, width = 1.25, dash = 'solid' }: Stroke): Attributes {
  return {
    fill: 'none',
    stroke: color,
    'stroke-width': width,
    'stroke-dasharray': DASH_PATTERNS[dash]?.map((length) => px(length * Math.max(width, 1))).join(' '),
  };
}

/** Narrows `part`, a range of t, to where from + t·(to − from) is within the side (Liang and Barsky). */
function cut(part: number[], from: number, to: number, start: number, length: number): void {
  const [min, max] = [start - OVERSHOOT, start + length + OVERSHOOT];
  if (from >= min && from <= max && to >= min && to <= max) return;
  // A segment parallel to the side and outside it gets two infinities of one sign, so an empty range.
  const [a, b] = [(min - from) / (to - from), (max - from) / (to - from)];
  part[0] = Math.max(part[0], Math.min(a, b));
  part[1] = Math.min(part[1], Math.max(a, b));
}

/**
 * Path data for the part of a polyline inside the frame. Cutting it here needs no `clipPath`, whose id
 * would clash when several figures share a page.
 */
function polylineData(frame: Frame, points: ArrayLike<number>): string[] {
  const pieces: string[] = [];
  const steps: string[] = [];
  let whole = true;
  let penDown = false;
  let [x0, y0] = [pixelX(frame, points[0]), pixelY(frame, points[1])];
  let [penX, penY] = [x0, y0];
  for (let i = 2; i + 1 < points.length; i += 2) {
    if (steps.length >= MOST_STEPS) {
      pieces.push(steps.splice(0).join(''));
      penDown = whole = false;
    }
    const x1 = pixelX(frame, points[i]);
    const y1 = pixelY(frame, points[i + 1]);
    const part = [0, Number.isFinite(x0 + y0 + x1 + y1) ? 1 : -1];
    cut(part, x0, x1, frame.left, frame.width);
    cut(part, y0, y1, frame.top, frame.height);
    const [from, to] = part;
    if (from <= to) {
      if (!penDown) steps.push(`M${px(x0 + from * (x1 - x0))} ${px(y0 + from * (y1 - y0))}`);
      const [x, y] = to === 1 ? [x1, y1] : [x0 + to * (x1 - x0), y0 + to * (y1 - y0)];
      const needed = !penDown || to < 1 || i + 3 >= points.length;
      if (needed || Math.abs(x - penX) + Math.abs(y - penY) > INVISIBLE) {
        steps.push(`L${px(x)} ${px(y)}`);
        [penX, penY] = [x, y];
      }
    }
    penDown = from <= to && to === 1;
    whole &&= penDown && from === 0;
    [x0, y0] = [x1, y1];
  }
  const closed =
    points.length > 4 && points[0] === points[points.length - 2] && points[1] === points[points.length - 1];
  if (steps.length > 0) pieces.push(steps.join('') + (whole && closed ? 'Z' : ''));
  return pieces;
}

export function polylinePaths(frame: Frame, lines: ArrayLike<number>[]): Element[] {
  const shapes = lines.flatMap((points) => polylineData(frame, points));
  return shapes.length > FEW_LINES ? joinedPaths(shapes) : shapes.map((d) => element('path', { d }));
}

/** Many small shapes in few elements. */
export function joinedPaths(shapes: string[]): Element[] {
  const joined: string[] = [];
  for (const shape of shapes) {
    if (joined.length === 0 || joined[joined.length - 1].length > MOST_CHARACTERS) joined.push(shape);
    else joined[joined.length - 1] += shape;
  }
  return joined.map((d) => element('path', { d }));
}
