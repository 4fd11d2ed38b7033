import type { Curve } from '../core/types.js';
import { checkBands, checkCurves, checkMesh, checkPoints, checkPolygons } from './check.js';
import { pointsMark } from './marks/pointsMark.js';
import type { Mark } from './marks/Mark.js';
import type { Axes } from './model.js';
import type { Label, Rgb } from './style.js';
import { renderSvg } from './renderSvg.js';
import { checkSvgOptions, type SvgOptions } from './svgOptions.js';
import { INK } from './text.js';

export type { SvgOptions };

/** Curves in the colours of their bands would vanish on them, so there they are thin and dark. */
const OVER_BANDS = { color: INK, width: 0.6 };

function labelOf(text: string | undefined, { interpreter }: SvgOptions): Label | undefined {
  return text && interpreter ? { text, interpreter } : text;
}

function marksOf(curves: Curve[], options: SvgOptions): Mark[] {
  const { bands, regions, mesh, samples, points, labels, dash } = options;
  const marks: Mark[] = [];
  if (bands) marks.push({ kind: 'bands', bands: checkBands('bands', bands), alpha: options.bandsAlpha });
  if (regions) {
    const polygons = checkPolygons('regions', regions);
    marks.push({
      kind: 'region',
      polygons,
      color: options.regionsColor,
      label: labelOf(options.regionsLabel, options),
    });
  }
  if (mesh) marks.push({ kind: 'mesh', ...checkMesh('mesh', mesh) });
  if (samples) marks.push({ kind: 'samples', samples });
  const stroke = bands && OVER_BANDS;
  marks.push({
    kind: 'contour',
    curves,
    color: options.color ?? stroke?.color,
    width: options.lineWidth ?? stroke?.width,
    dash,
    labels: labels ? { levels: labels === true ? undefined : Array.from(labels) } : undefined,
  });
  if (points)
    marks.push({
      ...pointsMark(checkPoints('points', points)),
      label: labelOf(options.pointsLabel, options),
    });
  return marks;
}

/** Draws curves in a pair of axes, and returns the SVG document. */
export function toSvg(curves: Curve[], options: SvgOptions = {}): string {
  const checked = checkCurves('curves', curves);
  checkSvgOptions(options);
  const {
    rect,
    bands,
    clim,
    colormap,
    equal,
    grid,
    xscale,
    yscale,
    fontSize,
    colorbar = Boolean(bands),
  } = options;
  const axes: Axes = {
    marks: marksOf(checked, options),
    title: labelOf(options.title, options),
    xlabel: labelOf(options.xlabel, options),
    ylabel: labelOf(options.ylabel, options),
    xlim: rect && [rect[0], rect[1]],
    ylim: rect && [rect[2], rect[3]],
    clim: clim && [clim[0], clim[1]],
    tight: Boolean(bands),
    colormap: typeof colormap === 'object' ? colormap.map((row): Rgb => [row[0], row[1], row[2]]) : colormap,
    colorbar: colorbar !== false && {
      label: colorbar === true ? undefined : labelOf(colorbar, options),
      steps: Boolean(bands),
    },
    key: options.key ?? (colorbar === false && !bands && !options.labels),
    equal,
    grid,
    xscale,
    yscale,
    fontSize,
  };
  const { width, height, background } = options;
  return renderSvg({ axes: [axes], width, height, background, name: options.title || 'Level curves' });
}
