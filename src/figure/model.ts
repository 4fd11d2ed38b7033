import type { Curve, Rect } from '../core/types.js';

/** A figure is plain data: figure > axes > marks. Lengths are in CSS pixels, colours are CSS colours. */
export interface Figure {
  axes: Axes[];
  /** Axes fill a grid row by row. Default: all in one row. */
  columns?: number;
  /** Default 560 by 420 for each axes, less what equal axes leave empty. Grows if the text needs it. */
  width?: number;
  height?: number;
  /** The document's `<title>`, which is not drawn. Default: the titles of the axes. */
  name?: string;
  /** Default white; 'none' is transparent. */
  background?: string;
}

export type Limits = [min: number, max: number];

export interface Tick {
  value: number;
  label: string;
}

export interface Axes {
  /** Later marks are drawn on top. */
  marks: Mark[];
  /** Default: the domain of a contour mark, or else round numbers that hold the marks. */
  xlim?: Limits;
  ylim?: Limits;
  /** Ticks within the limits, in place of the automatic ones. */
  xticks?: Tick[];
  yticks?: Tick[];
  /** The levels at the two ends of the colour map. Without it, levels are spread over it by rank. */
  clim?: Limits;
  title?: Label;
  xlabel?: Label;
  ylabel?: Label;
  /** A unit is as long on x as on y. */
  equal?: boolean;
  /** Lists the levels beside their colours, right of the frame. */
  key?: boolean;
  /** Lists the marks that have a `label`, below the frame. Default true. */
  legend?: boolean;
}

export interface StyledText {
  /** A newline breaks the line; so does the edge of the frame. */
  text: string;
  size?: number;
  color?: string;
  bold?: boolean;
  italic?: boolean;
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

/** Level curves, coloured by level unless `color` is given. */
export interface ContourMark extends Stroke {
  kind: 'contour';
  curves: Curve[];
  /** Where the curves were sought. */
  domain?: Rect;
  label?: string;
}

/** Polylines of one style, with a marker on each point if asked. */
export interface LineMark extends Stroke {
  kind: 'line';
  /** Each is x0, y0, x1, y1, … A point that is not finite leaves a gap. */
  lines: ArrayLike<number>[];
  marker?: Marker;
  markerSize?: number;
  /** Default: the line's colour. */
  markerColor?: string;
  markerFill?: string;
  label?: string;
}

/** The points where f was evaluated, as dots. */
export interface SamplesMark {
  kind: 'samples';
  /** x, y, f triples. */
  samples: ArrayLike<number>;
  color?: string;
  /** The dots' diameter. Default: smaller as they get more. */
  size?: number;
  label?: string;
}

/** Shaded polygons. */
export interface RegionMark {
  kind: 'region';
  /** Each is [outer, …holes], and each ring x0, y0, x1, y1, … */
  polygons: ArrayLike<number>[][];
  color?: string;
  label?: string;
}

export type Mark = ContourMark | LineMark | RegionMark | SamplesMark;
