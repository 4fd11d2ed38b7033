import type { Band, Curve, Rect } from '../core/types.js';

/** A figure is plain data: figure > axes > marks. Lengths are in CSS pixels, colours are CSS colours. */
export interface Figure {
  axes: Axes[];
  /** Axes without a `place` fill a grid row by row. Default: all in one row. */
  columns?: number;
  /** Drawn above all the axes. */
  title?: Label;
  /** Default 560 by 420 for each axes, less what equal axes leave empty. Grows if the text needs it. */
  width?: number;
  height?: number;
  /** The document's `<title>`, which is not drawn. Default: the titles of the axes. */
  name?: string;
  /** Default white; 'none' is transparent. */
  background?: string;
}

export type Limits = [min: number, max: number];

/** Components run from 0 to 1. */
export type Rgb = [red: number, green: number, blue: number];

export interface Tick {
  value: number;
  label: string;
  interpreter?: Interpreter;
}

/** A bare number is labelled automatically. Ticks outside the limits are left out. */
export type Ticks = (Tick | number)[];

export type Scale = 'linear' | 'log';

/** Cells of a grid of subplots, counted from 0 at the top left. Axes of one figure may use different grids. */
export interface Place {
  rows: number;
  columns: number;
  row: number;
  column: number;
  /** Default 1. */
  rowSpan?: number;
  columnSpan?: number;
}

export interface Colorbar {
  label?: Label;
  ticks?: Ticks;
  /** One block of equal height for each band, with the levels between them, in place of the whole map. */
  steps?: boolean;
}

/** Compass points lie inside the frame, and 'best' is the one that hides least. */
export const LEGEND_LOCATIONS = [
  'north',
  'south',
  'east',
  'west',
  'northeast',
  'northwest',
  'southeast',
  'southwest',
  'best',
  'eastoutside',
  'southoutside',
] as const;
export type LegendLocation = (typeof LEGEND_LOCATIONS)[number];

export interface LegendOptions {
  /** Default 'southoutside'. */
  location?: LegendLocation;
  /** `mark` is an index into the axes' marks. Default: the marks that have a `label`. */
  entries?: { mark: number; label: Label }[];
  /** Default true, but false at 'southoutside'. */
  box?: boolean;
}

/** In degrees, as in MATLAB, whose default is -37.5 and 30. */
export interface View {
  azimuth: number;
  elevation: number;
  /** Lengths of the box along x, y and z, to draw it to scale. Default: it is stretched to fill the frame. */
  sides?: number[];
}

export interface Axes {
  /** Later marks are drawn on top. */
  marks: Mark[];
  place?: Place;
  /** Default: the domain of a contour or bands mark, or else round numbers that hold the marks. */
  xlim?: Limits;
  ylim?: Limits;
  zlim?: Limits;
  /** Automatic limits are those of the data, not rounded. */
  tight?: boolean;
  /** On a log axis, points that are not positive are left out. */
  xscale?: Scale;
  yscale?: Scale;
  /** Values rise leftward, or downward. */
  xreverse?: boolean;
  yreverse?: boolean;
  /** In place of the automatic ticks. */
  xticks?: Ticks;
  yticks?: Ticks;
  zticks?: Ticks;
  /** Labels for the ticks in turn, automatic or not. Ticks past the end of the list get none. */
  xticklabels?: string[];
  yticklabels?: string[];
  zticklabels?: string[];
  /** Lines across the frame at the ticks of both axes, or of one. */
  grid?: boolean | 'x' | 'y';
  /** False leaves only the left and lower side of the frame. Default true. */
  box?: boolean;
  /** No frame, ticks, grid or axis labels; the title and the marks stay. */
  off?: boolean;
  /** Of the tick labels; other text scales with it. Default 12. */
  fontSize?: number;
  /** One of `COLORMAP_NAMES`, or rows of colours that share `clim` in equal steps. Default parula. */
  colormap?: string | Rgb[];
  /**
   * The values at the two ends of the colour map. Default: the range of the values that take a colour; but
   * levels are spread by rank if there is no `colorbar`, or one in `steps`, and no scatter mark coloured by value.
   */
  clim?: Limits;
  /** Right of the frame. */
  colorbar?: boolean | Colorbar;
  title?: Label;
  xlabel?: Label;
  ylabel?: Label;
  zlabel?: Label;
  /** A unit is as long on x as on y. */
  equal?: boolean;
  /** The frame is as wide as it is high. */
  square?: boolean;
  /** Draws in three dimensions: contours at their level, and other marks on the floor. */
  view?: View;
  /** Lists the levels beside their colours, right of the frame. */
  key?: boolean;
  /** Default true: lists the marks that have a `label`, below the frame. */
  legend?: boolean | LegendOptions;
}

/** 'tex' is MATLAB's subset of TeX, and 'latex' the same between dollar signs. */
export const INTERPRETERS = ['tex', 'latex', 'none'] as const;
export type Interpreter = (typeof INTERPRETERS)[number];

export interface StyledText {
  /** A newline breaks the line; so does the edge of the frame. */
  text: string;
  size?: number;
  color?: string;
  bold?: boolean;
  italic?: boolean;
  interpreter?: Interpreter;
}

export type Label = string | StyledText;

export const DASHES = ['solid', 'dashed', 'dotted', 'dashdot', 'none'] as const;
export type Dash = (typeof DASHES)[number];

export type Marker =
  | 'dot'
  | 'circle'
  | 'plus'
  | 'cross'
  | 'star'
  | 'square'
  | 'diamond'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'pentagram'
  | 'hexagram'
  | 'hbar'
  | 'vbar';

export interface Stroke {
  color?: string;
  width?: number;
  dash?: Dash;
}

/** The values of levels, written on their curves. */
export interface ContourLabels {
  /** Default: all. */
  levels?: number[];
  /** Between labels along a curve, in pixels. */
  spacing?: number;
  /** What to write for a level, in place of its value. */
  texts?: [level: number, text: string][];
  size?: number;
  color?: string;
  bold?: boolean;
  italic?: boolean;
  background?: string;
  interpreter?: Interpreter;
  /** Default 'inline': in a gap of the line. 'marker' is upright, beside a cross on it. */
  placement?: 'inline' | 'marker';
}

/** Level curves, coloured by level unless `color` is given. */
export interface ContourMark extends Stroke {
  kind: 'contour';
  curves: Curve[];
  /** Where the curves were sought. */
  domain?: Rect;
  /** Opacity, from 0 to 1. */
  alpha?: number;
  labels?: ContourLabels;
  label?: Label;
}

/** Filled contours, each coloured by its lower level unless `color` is given. */
export interface BandsMark {
  kind: 'bands';
  /** In rising order. */
  bands: Band[];
  domain?: Rect;
  color?: string;
  alpha?: number;
  label?: Label;
}

/** Polylines of one style, with a marker on each point if asked. */
export interface LineMark extends Stroke {
  kind: 'line';
  /** Each is x0, y0, x1, y1, … A point that is not finite leaves a gap. */
  lines: ArrayLike<number>[];
  /** With a `view`: z for each point of each line. A point outside the box leaves a gap. */
  heights?: ArrayLike<number>[];
  /** How it is drawn, faintly, where a surface hides it. Default 'none'. */
  hidden?: Dash;
  marker?: Marker;
  markerSize?: number;
  /** Default: the line's colour. */
  markerColor?: string;
  markerFill?: string;
  label?: Label;
}

/** The sides of triangles. Default: thin and grey. */
export interface MeshMark extends Stroke {
  kind: 'mesh';
  /** x0, y0, x1, y1, … */
  points: ArrayLike<number>;
  /** Three indices of points for each triangle, from 0. */
  triangles: ArrayLike<number>;
  label?: Label;
}

/** Shaded triangles in space. All the surfaces of an axes hide each other, and the lines behind them. */
export interface SurfaceMark {
  kind: 'surface';
  /** x0, y0, z0, x1, … */
  vertices: ArrayLike<number>;
  /** Three indices of vertices for each triangle, from 0. */
  triangles: ArrayLike<number>;
  /** One for each vertex, for the colour map. */
  values?: ArrayLike<number>;
  /** Of the faces, in place of `values`. 'none' leaves only the edges. */
  color?: Rgb | 'none';
  /** Opacity of the faces. */
  alpha?: number;
  /** Default: none. */
  edge?: Stroke & { alpha?: number };
  /** Where the surface was sought, along x and y and along z. */
  domain?: Rect;
  zrange?: Limits;
  label?: Label;
}

/** The points where f was evaluated, as dots. */
export interface SamplesMark {
  kind: 'samples';
  /** x, y, f triples. */
  samples: ArrayLike<number>;
  color?: string;
  /** The dots' diameter. Default: smaller as they get more. */
  size?: number;
  label?: Label;
}

/** Filled polygons. */
export interface RegionMark {
  kind: 'region';
  /** Each is [outer, …holes], and each ring x0, y0, x1, y1, … */
  polygons: ArrayLike<number>[][];
  /** Default pale blue; 'none' leaves only the edge. */
  color?: string;
  /** Opacity of the fill. */
  alpha?: number;
  /** Default: no outline. */
  edge?: Stroke;
  label?: Label;
}

/** Markers that may differ in size and colour. */
export interface ScatterMark {
  kind: 'scatter';
  /** x0, y0, x1, y1, … */
  points: ArrayLike<number>;
  /** Default 'circle'. */
  marker?: Marker;
  /** Diameters in pixels: one for all, or one each. Default 8. */
  sizes?: number | ArrayLike<number>;
  /** A point takes its colour from `values` through the colour map, or else `colors`, or else `color`. */
  values?: ArrayLike<number>;
  colors?: string[];
  color?: string;
  /** The colour fills the marker, where otherwise it outlines it. */
  filled?: boolean;
  /** These override the colour of the outline and of the inside. */
  edgeColor?: string;
  faceColor?: string;
  width?: number;
  alpha?: number;
  label?: Label;
}

export interface QuiverMark extends Stroke {
  kind: 'quiver';
  /** x, y, u, v for each arrow, which runs from (x, y) to (x + u, y + v): the maker scales them. */
  arrows: ArrayLike<number>;
  /** The head's share of an arrow's length; 0 draws none. Default 0.3. */
  headSize?: number;
  label?: Label;
}

/** Text at a point. It does not widen the limits, and the margins grow to hold it. */
export interface TextMark {
  kind: 'text';
  x: number;
  y: number;
  text: Label;
  /** The side of the text that lies at the point. Default 'left' and 'middle'. */
  align?: 'left' | 'center' | 'right';
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** Counterclockwise, in degrees. */
  rotation?: number;
  /** x and y are shares of the frame, from its lower left corner. */
  normalized?: boolean;
  background?: string;
  label?: Label;
}

/** A line across the frame, where x or y has a constant value. */
export interface RuleMark extends Stroke {
  kind: 'rule';
  axis: 'x' | 'y';
  value: number;
  alpha?: number;
  /** Written along the line. */
  text?: Label;
  /** Where the text lies: along the line and to which side of it. Default 'right' and 'top'. */
  align?: TextMark['align'];
  verticalAlign?: TextMark['verticalAlign'];
  label?: Label;
}

export type Mark =
  | BandsMark
  | ContourMark
  | LineMark
  | MeshMark
  | QuiverMark
  | RegionMark
  | RuleMark
  | SamplesMark
  | ScatterMark
  | SurfaceMark
  | TextMark;
