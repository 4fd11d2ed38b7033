// The one path by which primitives are projected, clipped, hidden and written.
import { sort } from 'd3-array';
import { bottomOf, combine, type Box, type Drawing } from '../model/box.js';
import { merged, type SizedFont, type Stroke } from '../model/style.js';
import type { Depth, ViewedFaces } from '../surface/Depth.js';
import { depthOf, heightRange } from '../surface/depthOf.js';
import { element, group, type Element } from '../svg/element.js';
import { fillAttributes, polylinePaths, ringData, strokeAttributes } from '../svg/paths.js';
import { placeText } from '../text/placeText.js';
import { textBlock } from '../text/text.js';
import { drawImage } from './drawImage.js';
import { drawMarkers } from './drawMarkers.js';
import { hatchLines } from './hatch.js';
import {
  heightAt,
  heightsOfLine,
  primitivesIn,
  type Layer,
  type Path,
  type Primitive,
  type Text,
} from './primitives.js';
import { withoutNearness, type Projection } from './Projection.js';
import { partsOutside } from './turnedBox.js';

/** The layer of one mark, and how its axes see it. */
export interface Viewed {
  layer: Layer;
  view: Projection;
}

interface Context {
  view: Projection;
  font: SizedFont;
  depth?: Depth;
  /** Of the enclosing layers. */
  stroke: Stroke;
  /** Gathers the boxes of text. */
  boxes: Box[];
}

const HIDDEN_OPACITY = 0.55;
/** In pixels, so that one long arrow does not get a huge head. */
const LONGEST_HEAD = 12;
/** Half a head's width, as a share of its length. */
const SPREAD = 0.35;
/** Text farther outside than this share of the box belongs to data that the limits leave out. */
const FARTHEST = 0.25;

/** This many marks of faces in a row are the cells of one mesh, drawn in a loop, and are painted together. */
const LONG_RUN = 12;

/** In the plane, only what has a z takes part in hiding. */
const hasDepth = ({ z }: Primitive, view: Projection): boolean => !view.isPlane || z !== undefined;

/** Heads are shaped on the page, so unequal axes do not skew them. */
function headOf(seen: number[], share: number): number[] {
  const [x0, y0, , x, y, nearness] = seen.slice(-6);
  const part = Math.min(share, LONGEST_HEAD / Math.hypot(x - x0, y - y0));
  const [u, v] = [part * (x - x0), part * (y - y0)];
  const barb = (side: number): number[] => [x - u + side * v, y - v - side * u, nearness];
  return [...barb(-SPREAD), x, y, nearness, ...barb(SPREAD)];
}

function* seenLines(path: Path, view: Projection): Iterable<number[]> {
  for (const [k, line] of path.lines.entries()) {
    const z = heightsOfLine(path, k);
    const pieces = view.line(line, z);
    yield* pieces;
    if (!path.head || pieces.length === 0) continue;
    const last = line.length / 2 - 1;
    const tip = view.cornerOf(line[2 * last], line[2 * last + 1], heightAt(z, last));
    if (view.holds(tip)) yield headOf(pieces[pieces.length - 1], path.head);
  }
}

function* pixelsOf(lines: Iterable<number[]>, { gaps }: Path): Iterable<number[]> {
  for (const line of lines) {
    if (gaps) yield* partsOutside(withoutNearness(line), gaps);
    else yield withoutNearness(line);
  }
}

function* drawShape(path: Path, view: Projection): Iterable<Element> {
  const rings = path.lines.map((ring, k) =>
    path.onPage ? Array.from(ring) : view.ring(ring, heightsOfLine(path, k)),
  );
  if (path.hatch !== undefined) return yield* polylinePaths(hatchLines(rings, path.hatch), 0);
  const d = rings.map(ringData).join('');
  if (d) yield element('path', { d });
}

function* chained(lists: Iterable<Element>[]): Iterable<Element> {
  for (const list of lists) yield* list;
}

function drawLabel(text: Text, { view, font }: Pick<Context, 'view' | 'font'>): Drawing {
  const { frame } = view;
  let { x, y } = text;
  if (text.units === 'frame') [x, y] = [frame.left + x * frame.width, bottomOf(frame) - y * frame.height];
  else if (text.units !== 'page') {
    const corner = view.cornerOf(x, y, view.isPlane ? undefined : text.z);
    if (!view.holds(corner, view.sight.unclipped ? undefined : FARTHEST)) return combine([]);
    [x, y] = view.seen(corner);
  }
  const [right, up] = text.offset ?? [0, 0];
  const block = textBlock(text.text, text.room ?? Infinity, font);
  return placeText(text.name ?? 'label', block, { ...text, x: x + right, y: y - up });
}

/** The layer's group, after those of its lines that faces hide or veil. Without faces, paths are made as they are written. */
function drawLayer(layer: Layer, outer: Context): Element[] {
  const context = { ...outer, stroke: merged(outer.stroke, layer.stroke) };
  const { view, stroke } = context;
  const [hidden, veiled]: Element[][][] = [[], []];
  const drawPart = (part: Layer['parts'][number]): Iterable<Element> => {
    if (part.type === 'layer') return drawLayer(part, context);
    const depth = hasDepth(part, view) ? context.depth : undefined;
    switch (part.type) {
      case 'faces':
        return [];
      case 'markers':
        return drawMarkers(part, view, depth);
      case 'image':
        return drawImage(part, view);
      case 'text': {
        const { elements, boxes } = drawLabel(part, context);
        context.boxes.push(...boxes);
        return elements;
      }
      case 'path': {
        if (part.filled) return drawShape(part, view);
        if (stroke.dash === 'none') return [];
        if (!depth) return polylinePaths(pixelsOf(seenLines(part, view), part));
        const written = (lines: number[][]): Element[] => [...polylinePaths(pixelsOf(lines, part))];
        const split = depth.split([...seenLines(part, view)], part.onFaces);
        if (layer.hidden && layer.hidden !== 'none') hidden.push(written(split.hidden));
        veiled.push(written(split.veiled));
        return written(split.shown);
      }
    }
  };
  const parts = layer.parts.map(drawPart);
  const faint = (name: string, paths: Element[], pen: Stroke, opacity: number): Element[] =>
    paths.length > 0
      ? [group(`${layer.name} ${name}`, paths, { fill: 'none', ...strokeAttributes(pen), opacity })]
      : [];
  const title = layer.title === undefined ? [] : [element('title', {}, layer.title)];
  return [
    ...faint('hidden', hidden.flat(), { ...stroke, dash: layer.hidden }, HIDDEN_OPACITY),
    ...faint('veiled', veiled.flat(), stroke, context.depth?.throughVeils ?? 1),
    group(layer.name, chained([title, ...parts]), {
      ...(layer.fill ? fillAttributes(layer.fill) : layer.stroke?.width !== undefined && { fill: 'none' }),
      ...(layer.stroke && strokeAttributes(layer.stroke, outer.stroke)),
      'fill-rule':
        layer.fill && layer.parts.some((part) => part.type === 'path' && part.filled) ? 'evenodd' : undefined,
      opacity: layer.opacity,
    }),
  ];
}

/** The share of z at which the layer's areas lie. Undefined if it has none that faces could hide. */
function levelOf({ layer, view }: Viewed): number | undefined {
  for (const part of primitivesIn(layer)) {
    if (!hasDepth(part, view) || (part.type !== 'image' && !(part.type === 'path' && part.filled))) continue;
    const z = part.type === 'image' ? part.z : heightAt(heightsOfLine(part, 0), 0);
    return view.cornerOf(NaN, NaN, z)[2] || 0;
  }
  return undefined;
}

const facesIn = ({ layer, view }: Viewed, isSolid: boolean): ViewedFaces[] =>
  primitivesIn(layer).flatMap((faces) =>
    faces.type === 'faces' && hasDepth(faces, view) === isSolid ? [{ faces, view }] : [],
  );

/** Draws marks in order, with the flat faces of each under its lines. */
function drawInOrder(all: Viewed[], draw: (one: Viewed) => Element[]): Element[] {
  const flat = all.map((one) => facesIn(one, false));
  const drawn: Element[][] = [];
  for (let from = 0, to = 0; from < all.length; from = to) {
    while (to < all.length && flat[to].length > 0) to++;
    if (to - from < LONG_RUN) to = from + 1;
    const sets = flat.slice(from, to).flat();
    drawn.push(sets.length > 0 ? [depthOf(sets).paint()] : [], all.slice(from, to).flatMap(draw));
  }
  return drawn.flat();
}

/** Paints the faces and the level areas from far to near: the faces are cut at the level of each area. */
function paintSolids(
  solids: ViewedFaces[],
  whole: Depth,
  areas: Viewed[],
  draw: (one: Viewed) => Element[],
): Element[] {
  const way = solids[0].view.far[2] === 0 ? 1 : -1;
  const [low, high] = heightRange(solids);
  const [far, near] = way > 0 ? [low, high] : [high, low];
  const drawn: Element[][] = [];
  let reached = -way * Infinity;
  const paintUpTo = (level: number): void => {
    if (way * level <= way * reached || way * level <= way * far || reached === way * Infinity) return;
    const end = way * level >= way * near ? way * Infinity : level;
    const isWhole = !Number.isFinite(reached) && !Number.isFinite(end);
    drawn.push([(isWhole ? whole : depthOf(solids, way > 0 ? [reached, end] : [end, reached])).paint()]);
    reached = end;
  };
  for (const area of sort(areas, (one) => way * levelOf(one)!)) {
    paintUpTo(levelOf(area)!);
    drawn.push(draw(area));
  }
  paintUpTo(way * Infinity);
  return drawn.flat();
}

function unlessEmpty(one: Element): Element[] {
  const content = [...(one.content as Iterable<Element>)];
  return content.length > 0 ? [{ ...one, content }] : [];
}

/** Draws the marks of one axes in order. Faces in space are painted together, and then what shows of the rest. */
export function drawLayers(all: Viewed[], font: SizedFont): Drawing {
  const solids = all.map((one) => facesIn(one, true));
  const last = solids.findLastIndex(({ length }) => length > 0);
  const depth = last < 0 ? undefined : depthOf(solids.flat());
  const boxes: Box[] = [];
  const draw = ({ layer, view }: Viewed): Element[] => {
    const groups = drawLayer(layer, { view, font, depth, stroke: {}, boxes });
    return depth ? groups.flatMap(unlessEmpty) : groups;
  };
  if (!depth) return { elements: drawInOrder(all, draw), boxes };
  const [under, areas, over]: Viewed[][] = [[], [], []];
  all.forEach((one, k) => {
    const isUnder = k < last && !primitivesIn(one.layer).some((part) => hasDepth(part, one.view));
    (levelOf(one) !== undefined ? areas : isUnder ? under : over).push(one);
  });
  const painted = paintSolids(solids.flat(), depth, areas, draw);
  return { elements: [...drawInOrder(under, draw), ...painted, ...drawInOrder(over, draw)], boxes };
}
