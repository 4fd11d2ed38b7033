import type { Depth } from '../surface/Depth.js';
import { element, type Element } from '../svg/element.js';
import { OUTLINES } from '../svg/markerOutlines.js';
import { joinedPaths } from '../svg/paths.js';
import { heightAt, type Markers } from './primitives.js';
import type { Corner, Projection } from './Projection.js';

/** As in MATLAB, a dot is a third of its nominal size. */
export const DOT_SHARE = 1 / 3;

type Spots = Pick<Markers, 'points' | 'z' | 'stride'>;

function eachSpot(
  { points, z, stride = 2 }: Spots,
  view: Projection,
  visit: (at: Corner, k: number) => void,
): void {
  for (let k = 0, i = 0; i + 1 < points.length; k++, i += stride) {
    const corner = view.cornerOf(points[i], points[i + 1], heightAt(z, k));
    if (view.holds(corner)) visit(view.seen(corner), k);
  }
}

/** The first point in each pixel, as it is seen. So the frame's area bounds their number. */
export function distinctSpots(spots: Spots, view: Projection, isShown?: (at: Corner) => boolean): Corner[] {
  const { left, top, width, height } = view.frame;
  const [columns, rows] = [Math.ceil(width) + 1, Math.ceil(height) + 1];
  const taken = new Uint8Array(spots.points.length > 2 ? columns * rows : 0);
  const found: Corner[] = [];
  eachSpot(spots, view, (at) => {
    const column = Math.round(at[0] - left);
    const pixel = column >= 0 && column < columns ? Math.round(at[1] - top) * columns + column : -1;
    if (taken[pixel] || (isShown && !isShown(at))) return;
    taken[pixel] = 1;
    found.push(at);
  });
  return found;
}

/** A marker shows whole or not at all, as its centre does. */
export function drawMarkers(markers: Markers, view: Projection, depth?: Depth): Element[] {
  const { marker, sizes, paint } = markers;
  const outline = OUTLINES[marker];
  if (!paint && typeof sizes === 'number') {
    const spots = distinctSpots(markers, view, depth && ((at) => !depth.hides(at, sizes / 2)));
    const paths = [...joinedPaths(spots.map(([x, y]) => outline(x, y, sizes / 2)))];
    if (marker === 'dot') for (const path of paths) path.attributes['stroke-width'] = sizes * DOT_SHARE;
    return paths;
  }
  const drawn: [nearness: number, element: Element][] = [];
  eachSpot(markers, view, (at, k) => {
    const size = typeof sizes === 'number' ? sizes : sizes[k];
    const colors = paint ? paint(k) : {};
    if (!(size > 0) || !colors || depth?.hides(at, size / 2)) return;
    const width = marker === 'dot' ? size * DOT_SHARE : undefined;
    drawn.push([
      at[2],
      element('path', { d: outline(at[0], at[1], size / 2), ...colors, 'stroke-width': width }),
    ]);
  });
  if (markers.z !== undefined) drawn.sort(([a], [b]) => a - b);
  return drawn.map(([, one]) => one);
}
