import type { Dash, Fill, Stroke } from '../model/style.js';
import { element, px, type Attributes, type Element } from './element.js';
import { simplify } from './simplify.js';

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

/** What sets a stroke apart from the one that it inherits. */
export function strokeAttributes(
  { color, width, dash, alpha, join }: Stroke,
  outer: Stroke = {},
): Attributes {
  const unit = Math.max(width ?? outer.width ?? 1, 1);
  const dashes = dash && DASH_PATTERNS[dash]?.map((length) => px(length * unit)).join(' ');
  return {
    stroke: color,
    'stroke-width': width,
    'stroke-dasharray': dashes ?? (dash && outer.dash && DASH_PATTERNS[outer.dash] ? 'none' : undefined),
    'stroke-opacity': alpha,
    'stroke-linejoin': join === 'round' ? undefined : join,
  };
}

export function fillAttributes({ color, alpha }: Fill): Attributes {
  return { fill: color, 'fill-opacity': alpha };
}

/** The attributes of a frame, a tick or a line of a grid, whose ends are square. */
export function ruleAttributes(stroke: Stroke): Attributes {
  const isDashed = stroke.dash !== undefined && stroke.dash in DASH_PATTERNS;
  const color = stroke.dash === 'none' ? 'none' : stroke.color;
  return {
    fill: 'none',
    ...strokeAttributes({ ...stroke, color }),
    'stroke-linecap': isDashed ? undefined : 'butt',
  };
}

function stepsThrough(pixels: number[]): string {
  // Joined, since text that grows by += keeps every piece apart, at ten times the memory.
  const steps: string[] = [];
  for (let i = 0; i < pixels.length; i += 2)
    steps.push(`${i ? 'L' : 'M'}${px(pixels[i])} ${px(pixels[i + 1])}`);
  return steps.join('');
}

/** Path data for a ring of pixels; empty if it is too small to see. */
export function ringData(pixels: number[]): string {
  const ring = simplify(pixels);
  return ring.length < 6 ? '' : `${stepsThrough(ring)}Z`;
}

function polylineData(pixels: number[]): string[] {
  const line = simplify(pixels);
  const parts: string[] = [];
  for (let i = 0; i + 2 < line.length; i += 2 * MOST_STEPS) {
    parts.push(stepsThrough(line.slice(i, i + 2 * MOST_STEPS + 2)));
  }
  const closed = line.length > 4 && line[0] === line.at(-2) && line[1] === line.at(-1);
  return closed && parts.length === 1 ? [`${parts[0]}Z`] : parts;
}

/** Polylines of pixels. No more than `few` of them get an element each. */
export function* polylinePaths(lines: Iterable<number[]>, few: number = FEW_LINES): Iterable<Element> {
  const shapes = (function* () {
    for (const line of lines) yield* polylineData(line);
  })();
  const first: string[] = [];
  for (let next; first.length <= few && !(next = shapes.next()).done;) first.push(next.value);
  yield* first.length > few ? joinedPaths(first, shapes) : first.map((d) => element('path', { d }));
}

/** Many small shapes in few elements. */
export function* joinedPaths(...lists: Iterable<string>[]): Iterable<Element> {
  let joined: string[] = [];
  let length = 0;
  for (const shapes of lists) {
    for (const shape of shapes) {
      joined.push(shape);
      length += shape.length;
      if (length <= MOST_CHARACTERS) continue;
      yield element('path', { d: joined.join('') });
      [joined, length] = [[], 0];
    }
  }
  if (joined.length > 0) yield element('path', { d: joined.join('') });
}
