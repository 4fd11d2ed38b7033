import { sum } from 'd3-array';
import type { Band, Rect } from '../../core/types.js';
import { formatLevels } from '../layout/numbers.js';
import { layer, type Layer } from '../scene/primitives.js';
import { Outline } from '../svg/Outline.js';
import { KEY_RING, type MarkBase, type MarkKind, type Scene } from './kind.js';
import { heightOf, planeExtent, type Plane } from './plane.js';
import { hatching } from './region.js';

/** Filled contours, each coloured by its lower level unless `color` is given. */
export interface BandsMark extends MarkBase {
  kind: 'bands';
  /** In rising order. */
  bands: Band[];
  domain?: Rect;
  /** The levels that the colour map should span. Default: the lower one of each band. */
  levels?: number[];
  z?: Plane;
  color?: string;
  alpha?: number;
  /** A pattern for each band in turn, repeated if there are more bands. */
  hatches?: readonly string[];
  hatchColor?: string;
}

/**
 * Two shapes that meet let the page show through their smoothed edges. So each band is painted together with
 * all above it, lowest first, and opacity applies to the finished stack.
 */
function draw(mark: BandsMark, scene: Scene): Layer {
  const { bands, color, hatches } = mark;
  const z = heightOf(mark.z, scene);
  // The pixels of all bands at once would not fit in memory for noise, so each use projects them anew.
  const ringsOf = ({ polygons }: Band): number[][] => polygons.flat().map((ring) => scene.view.ring(ring, z));
  const outline = new Outline(sum(bands, (band) => sum(ringsOf(band), ({ length }) => length / 2)));
  const labels = formatLevels(bands.map(({ lower }) => lower));
  const shape = { type: 'path', filled: true, onPage: true, z } as const;
  const stack: Layer[] = [];
  for (let k = bands.length - 1; k >= 0 && color !== 'none'; k--) {
    for (const ring of ringsOf(bands[k])) outline.add(ring);
    if (color ? k > 0 : bands[k].polygons.length === 0) continue;
    const lines = outline.rings();
    const fill = { color: color || scene.palette.bandColor(bands[k]) };
    if (lines.length > 0) stack.push(layer('band', { title: labels[k], fill }, [{ ...shape, lines }]));
  }
  const hatched = bands.flatMap((band, k) =>
    hatches
      ? hatching([{ ...shape, lines: ringsOf(band) }], hatches[k % hatches.length], mark.hatchColor)
      : [],
  );
  return layer('bands', { opacity: mark.alpha }, [...stack.reverse(), ...hatched]);
}

export const bands: MarkKind<BandsMark> = {
  extent: ({ bands, domain, z }) => ({
    points: domain ? [] : bands.flatMap(({ polygons }) => polygons.flat()),
    domain,
    z: planeExtent(z),
  }),
  colors: ({ bands, levels = bands.map(({ lower }) => lower), color, alpha, hatches }) => ({
    levels: color ? [] : levels,
    steps: color && !hatches ? undefined : { bands, alpha, hatches, color },
  }),
  draw,
  key: (mark, scene) => {
    const strips = mark.bands.map((band, k, { length }) => {
      const ring = Float64Array.from(KEY_RING, (value, i) => (i % 2 ? value : (k + value) / length));
      return { ...band, polygons: [[ring]] };
    });
    return draw({ ...mark, bands: strips }, scene);
  },
  data: ({ bands }) => ({ bands }),
  fills: true,
};
