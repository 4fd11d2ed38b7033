import { badArgument } from '../core/errors.js';
import type { Curve } from '../core/types.js';
import { checkBands, checkCurves, checkMesh, checkPoints, checkPolygons } from './model/check.js';
import { pointsMark } from './marks/pointsMark.js';
import type { Mark } from './marks/Mark.js';
import type { Axis } from './model/model.js';
import { lineWidthOf, streamAxes, styled } from './sharedOptions.js';
import { wholeSvg } from './svg/renderSvg.js';
import { checkSvgOptions, type SvgOptions } from './svgOptions.js';
import { INK } from './model/style.js';
import { HATCHES } from './scene/hatch.js';

export type { SvgOptions };

/** Curves in the colours of their bands would vanish on them, so there they are thin and dark. */
const OVER_BANDS = { color: INK, width: 0.6 };

function marksOf(curves: Curve[], options: SvgOptions): Mark[] {
  const { bands, regions, mesh, samples, points, labels, dash, opacity, bandsAlpha = opacity } = options;
  const marks: Mark[] = [];
  const hatches = options.hatch === true ? HATCHES : options.hatch || undefined;
  const color = hatches && options.colormap === undefined ? 'none' : undefined;
  if (bands)
    marks.push({ kind: 'bands', bands: checkBands('bands', bands), alpha: bandsAlpha, hatches, color });
  if (regions) {
    const polygons = checkPolygons('regions', regions);
    marks.push({
      kind: 'region',
      polygons,
      color: options.regionsColor ?? (options.regionsHatch ? 'none' : undefined),
      hatch: options.regionsHatch,
      alpha: opacity,
      label: options.regionsLabel,
    });
  }
  if (mesh) marks.push({ kind: 'mesh', ...checkMesh('mesh', mesh) });
  if (samples) marks.push({ kind: 'samples', samples });
  const crosses = points && checkPoints('points', points);
  const stroke = bands && OVER_BANDS;
  marks.push({
    kind: 'contour',
    curves,
    color: options.color ?? stroke?.color,
    width: lineWidthOf(options) ?? stroke?.width,
    dash,
    labels: labels ? { levels: labels === true ? undefined : Array.from(labels), avoid: crosses } : undefined,
  });
  if (crosses)
    marks.push({
      ...pointsMark(crosses),
      label: options.pointsLabel,
    });
  return marks;
}

/** A band may start at 0 or below, and then has the first colour. */
function checkLogLevels(curves: Curve[]): void {
  const bad = curves.find(({ level }) => level <= 0);
  if (bad) throw badArgument('each level', "positive with colorScale 'log'", bad.level);
}

/** What a search in the plane returns. */
interface Found {
  curves: Curve[];
  bands?: SvgOptions['bands'];
  stable?: SvgOptions['regions'];
  eigenvalues?: SvgOptions['points'];
}

const isFound = (value: Curve[] | Found): value is Found =>
  !Array.isArray(value) && Array.isArray(value?.curves);

/** `toSvg`, in pieces. */
export function streamCurves(curves: Curve[] | Found, options: SvgOptions): Iterable<string> {
  checkSvgOptions(options);
  if (isFound(curves)) {
    if ('dimension' in curves)
      throw badArgument('curves', 'of the plane; traceToSvg draws traced ones', curves);
    const { bands = curves.bands, regions = curves.stable, points = curves.eigenvalues } = options;
    // A chart's one level, 0, needs no key.
    const { key = curves.stable ? false : undefined } = options;
    return streamCurves(curves.curves, { ...options, bands, regions, points, key });
  }
  const checked = checkCurves('curves', curves);
  const {
    bands,
    labels,
    xscale,
    yscale,
    colorScale,
    colorbar = Boolean(bands || options.colorbarSide),
  } = options;
  if (options.hatch && !bands) throw badArgument('hatch', 'left out unless there are bands', options.hatch);
  if (colorScale === 'log') checkLogLevels(checked);
  const key = options.key ?? (colorbar === false && !bands && !labels);
  const [x, y] = [xscale, yscale].map((scale): Axis => ({ scale, fit: bands ? 'tight' : 'round' }));
  const axes = { marks: marksOf(checked, options), x, y, key, colorScale };
  return streamAxes(styled(axes, { ...options, colorbar }), options, 'Level curves');
}

/**
 * Draws curves in a pair of axes, and returns the SVG document. A whole result brings its bands, stable regions
 * or eigenvalues along.
 */
export function toSvg(curves: Curve[] | Found, options: SvgOptions = {}): string {
  return wholeSvg(streamCurves(curves, options));
}
