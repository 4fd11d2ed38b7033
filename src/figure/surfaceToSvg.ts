import { checkBoolean, checkChoice, checkOptions, isFiniteNumber } from '../core/check.js';
import { badArgument } from '../core/errors.js';
import {
  checkSpaceMesh,
  checkTuples,
  coordinateIndex,
  type MeshLike,
  pickCoordinates,
  type Tuples,
} from '../core/spaceMesh.js';
import { checkText } from './check.js';
import type { SurfaceMark } from './marks/Mark.js';
import type { Axes } from './model.js';
import { type Dash, DASHES, type Rgb } from './style.js';
import { renderSvg } from './renderSvg.js';
import { rgbOf } from './surface/facesOf.js';
import { checkSvgOptions, type SvgOptions } from './svgOptions.js';
import { projectedLines, styledAxes, TRACE_OPTIONS, type TraceSvgOptions } from './traceToSvg.js';

/** `color`, `lineWidth` and `dash` are those of the curves, as in `traceToSvg`. */
export interface SurfaceSvgOptions
  extends TraceSvgOptions, Pick<SvgOptions, 'colormap' | 'colorbar' | 'clim'> {
  /** '#rrggbb', '#rgb', or 'none' for the edges alone. Default pale blue. */
  faceColor?: string;
  /** Colours the faces by a coordinate of R^n, drawn or not: its index from 0, or its name. */
  colorBy?: number | string;
  /** Of the faces, from 0 to 1. Default 1. */
  opacity?: number;
  /** Draws the sides of the triangles; a string is their CSS colour. Default false, unless there are no faces. */
  edges?: boolean | string;
  /** Curves in the same R^n, such as fold lines. */
  curves?: readonly { points: Tuples }[];
  /** How the curves are drawn behind the surface. Default 'dotted'. */
  hidden?: Dash;
}

const OWN = ['faceColor', 'colorBy', 'opacity', 'edges', 'curves', 'hidden', 'colormap', 'colorbar', 'clim'];
const CURVE = { color: '#b2182b', width: 2 };

/** Shading needs a colour's components, so CSS names will not do. */
export function checkFaceColor(name: string, value: unknown): Rgb | 'none' | undefined {
  if (value === undefined || value === 'none') return value;
  if (typeof value !== 'string' || !/^#([0-9a-f]{3}){1,2}$/i.test(value)) {
    throw badArgument(name, "'#rrggbb', '#rgb' or 'none'", value);
  }
  return rgbOf(value.length === 4 ? value.replace(/\w/g, '$&$&') : value);
}

export function checkOpacity(name: string, value: unknown): number | undefined {
  if (value === undefined || (isFiniteNumber(value) && value >= 0 && value <= 1)) return value;
  throw badArgument(name, 'a number from 0 to 1', value);
}

export function checkColorBy(name: string, value: unknown, dimension: number): number | undefined {
  const index = coordinateIndex(value, dimension);
  if (value === undefined || index !== undefined) return index;
  throw badArgument(name, `one of the coordinates x1 to x${dimension}`, value);
}

function edgeOf(edges: unknown): SurfaceMark['edge'] {
  if (typeof edges === 'string') return { color: checkText('edges', edges) };
  return checkBoolean('edges', edges) ? {} : undefined;
}

/** The axes of `surfaceToSvg`, for a figure that has several or adds marks. */
export function surfaceAxes(mesh: MeshLike, options: SurfaceSvgOptions = {}): Axes {
  const { dimension, vertices, triangles } = checkSpaceMesh(mesh);
  checkOptions('options', options, [...TRACE_OPTIONS, ...OWN]);
  const { curves = [], colormap, colorbar, clim, hidden = 'dotted', dash } = options;
  checkSvgOptions({ colormap, colorbar, clim });
  if (!Array.isArray(curves)) throw badArgument('curves', 'a list of curves { points }', curves);
  const lines = Array.from(curves, (curve, k) =>
    checkTuples(`curves[${k}].points`, curve?.points, dimension),
  );
  const faceColor = checkFaceColor('faceColor', options.faceColor);
  const { axes, indices } = styledAxes([vertices, ...lines], dimension, options);
  // Two axes are seen along the first coordinate that is left.
  const shown = [...new Set([...indices, 0, 1, 2])].slice(0, 3);
  const isMapped = colormap !== undefined || clim !== undefined || colorbar;
  const colorBy = checkColorBy('colorBy', options.colorBy, dimension) ?? (isMapped ? shown[2] : undefined);
  if (faceColor && colorBy !== undefined) {
    throw badArgument('faceColor', 'left out with colorBy, colormap, colorbar or clim', options.faceColor);
  }
  const surface: SurfaceMark = {
    kind: 'surface',
    vertices: pickCoordinates(vertices, dimension, shown),
    triangles,
    values: colorBy === undefined ? undefined : pickCoordinates(vertices, dimension, [colorBy]),
    color: faceColor,
    alpha: checkOpacity('opacity', options.opacity),
    edge: edgeOf(options.edges ?? faceColor === 'none'),
  };
  const { color = CURVE.color, lineWidth: width = CURVE.width } = options;
  const style = { color, width, dash, hidden: checkChoice('hidden', hidden, DASHES) };
  return {
    ...axes,
    zlim: axes.zlim ?? styledAxes([vertices, ...lines], dimension, { ...options, axes: shown }).axes.zlim,
    marks: [surface, { ...projectedLines(lines, dimension, shown), ...style }],
    colormap: typeof colormap === 'object' ? colormap.map((row): Rgb => [row[0], row[1], row[2]]) : colormap,
    colorbar: typeof colorbar === 'string' ? { label: colorbar } : colorbar,
    clim: clim && [clim[0], clim[1]],
  };
}

/** Draws a mesh of R^n on three coordinates, or on two, shaded and without its hidden faces. Returns the SVG document. */
export function surfaceToSvg(mesh: MeshLike, options: SurfaceSvgOptions = {}): string {
  const axes = [surfaceAxes(mesh, options)];
  const { width, height, background, title } = options;
  return renderSvg({ axes, width, height, background, name: title || 'Surface' });
}
