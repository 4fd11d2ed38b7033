import { badArgument } from '../core/errors.js';
import {
  checkSpaceMesh,
  checkTuples,
  coordinateIndex,
  type MeshLike,
  pickCoordinates,
  type Tuples,
} from '../core/spaceMesh.js';
import { rgbOfHex } from './colour/colormaps.js';
import { coordinateAxes } from './coordinateAxes.js';
import type { SurfaceMark } from './marks/surface.js';
import type { Axes } from './model/model.js';
import {
  checkDash,
  checkEach,
  type Checks,
  checkSwitchOrText,
  COLOR_CHECKS,
  type ColorOptions,
  lineWidthOf,
  streamAxes,
  styled,
} from './sharedOptions.js';
import { wholeSvg } from './svg/renderSvg.js';
import type { Dash, Rgb } from './model/style.js';
import { checkedLater, projectedLines, TRACE_CHECKS, type TraceSvgOptions } from './traceToSvg.js';

/** `color`, `lineWidth` and `dash` are those of the curves, as in `traceToSvg`. */
export interface SurfaceSvgOptions extends TraceSvgOptions, ColorOptions {
  /** '#rrggbb', '#rgb', or 'none' for the edges alone. Default pale blue. */
  faceColor?: string;
  /** Colours the faces by a coordinate of R^n, drawn or not: its index from 0, or its name. */
  colorBy?: number | string;
  /** Draws the sides of the triangles; a string is their CSS colour. Default false, unless there are no faces. */
  edges?: boolean | string;
  /** Curves in the same R^n, such as fold lines. */
  curves?: readonly { points: Tuples }[];
  /** How the curves are drawn behind the surface. Default 'dotted'. */
  hidden?: Dash;
}

const CHECKS: Checks<SurfaceSvgOptions> = {
  ...TRACE_CHECKS,
  ...COLOR_CHECKS,
  faceColor: checkFaceColor,
  colorBy: checkedLater,
  edges: checkSwitchOrText,
  curves: checkedLater,
  hidden: checkDash,
};
const CURVE = { color: '#b2182b', width: 2 };

/** Shading needs a colour's components, so CSS names will not do. */
export function checkFaceColor(name: string, value: unknown): Rgb | 'none' | undefined {
  if (value === undefined || value === 'none') return value;
  const rgb = typeof value === 'string' && rgbOfHex(value);
  if (!rgb) throw badArgument(name, "'#rrggbb', '#rgb' or 'none'", value);
  return rgb;
}

export function checkColorBy(name: string, value: unknown, dimension: number): number | undefined {
  const index = coordinateIndex(value, dimension);
  if (value === undefined || index !== undefined) return index;
  throw badArgument(name, `one of the coordinates x1 to x${dimension}`, value);
}

function surfaceAxes(mesh: MeshLike, options: SurfaceSvgOptions = {}): Axes {
  const { dimension, vertices, triangles } = checkSpaceMesh(mesh);
  checkEach(options, CHECKS);
  const { curves = [], colormap, colorbar, clim, hidden = 'dotted', dash } = options;
  if (!Array.isArray(curves)) throw badArgument('curves', 'a list of curves { points }', curves);
  const lines = Array.from(curves, (curve, k) =>
    checkTuples(`curves[${k}].points`, curve?.points, dimension),
  );
  const faceColor = checkFaceColor('faceColor', options.faceColor);
  const { axes, indices } = coordinateAxes([vertices, ...lines], dimension, options);
  // Two axes are seen along the first coordinate that is left.
  const shown = [...new Set([...indices, 0, 1, 2])].slice(0, 3);
  const isMapped =
    colormap !== undefined ||
    clim !== undefined ||
    colorbar ||
    options.colorCenter !== undefined ||
    options.colorbarSide;
  const colorBy = checkColorBy('colorBy', options.colorBy, dimension) ?? (isMapped ? shown[2] : undefined);
  if (faceColor && colorBy !== undefined) {
    throw badArgument('faceColor', 'left out with colorBy, colormap, colorbar or clim', options.faceColor);
  }
  const { edges = faceColor === 'none' } = options;
  const surface: SurfaceMark = {
    kind: 'surface',
    vertices: pickCoordinates(vertices, dimension, shown),
    triangles,
    values: colorBy === undefined ? undefined : pickCoordinates(vertices, dimension, [colorBy]),
    color: faceColor,
    alpha: options.opacity,
    edge: edges === false ? undefined : edges === true ? {} : { color: edges },
  };
  const [color, width] = [options.color ?? CURVE.color, lineWidthOf(options) ?? CURVE.width];
  const marks = [surface, { ...projectedLines(lines, dimension, shown), color, width, dash, hidden }];
  const { bounds, equal } = options;
  const { z } = axes.z
    ? axes
    : coordinateAxes([vertices, ...lines], dimension, { axes: shown, bounds, equal }).axes;
  return styled({ ...axes, z, marks }, options);
}

/** `surfaceToSvg`, in pieces. */
export function streamSurface(mesh: MeshLike, options: SurfaceSvgOptions): Iterable<string> {
  return streamAxes(surfaceAxes(mesh, options), options, 'Surface');
}

/** Draws a mesh of R^n on three coordinates, or on two, shaded and without its hidden faces. Returns the SVG document. */
export function surfaceToSvg(mesh: MeshLike, options: SurfaceSvgOptions = {}): string {
  return wholeSvg(streamSurface(mesh, options));
}
