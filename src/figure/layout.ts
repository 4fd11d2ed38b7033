import { levelColors } from './colors.js';
import type { Frame } from './frame.js';
import { keyWidth } from './key.js';
import { layOutLegend, type Legend } from './legend.js';
import { limitsOf } from './limits.js';
import type { Axes, Figure, Tick } from './model.js';
import { FONT_SIZE, textBlock, textWidth, type TextBlock } from './text.js';
import { chooseTicks } from './ticks.js';

/** MATLAB's default figure. */
const CELL_WIDTH = 560;
const CELL_HEIGHT = 420;
/** The figure grows sooner than leave less than this for a frame. */
const LEAST_ROOM = 60;
const MARGIN = 10;
export const GAP = 6;
export const TICK_ROW = GAP + FONT_SIZE + GAP / 2;
const TITLE_SIZE = 14;
const LABEL_SIZE = 13;
/** Text and room depend on each other; they settle in two or three rounds. */
const MOST_ROUNDS = 6;

interface Size {
  width: number;
  height: number;
}

const SIDES = ['left', 'right', 'top', 'bottom'] as const;
type Insets = Record<(typeof SIDES)[number], number>;

/** An axes with its text measured. */
export interface Panel {
  axes: Axes;
  frame: Frame;
  levelColors: Map<number, string>;
  xTicks: Tick[];
  yTicks: Tick[];
  yTickWidth: number;
  title: TextBlock;
  xlabel: TextBlock;
  ylabel: TextBlock;
  legend: Legend;
  /** What it needs around the frame. */
  insets: Insets;
}

function widest(ticks: Tick[]): number {
  return Math.max(0, ...ticks.map(({ label }) => textWidth(label)));
}

function frameSize({ equal, xlim, ylim }: Axes & Pick<Frame, 'xlim' | 'ylim'>, room: Size): Size {
  const aspect = (ylim[1] - ylim[0]) / (xlim[1] - xlim[0]);
  if (!equal || Number.isNaN(aspect)) return room;
  return {
    width: Math.max(1, Math.min(room.width, room.height / aspect)),
    height: Math.max(1, Math.min(room.height, room.width * aspect)),
  };
}

/** Does once what depends on the data, and returns what measures the axes in a given room. */
function measurer(axes: Axes): (room: Size) => Panel {
  const limits = limitsOf(axes);
  const colors = levelColors(axes);
  const key = axes.key ? keyWidth(colors) : 0;
  return (room) => {
    const frame = { left: 0, top: 0, ...frameSize({ ...axes, ...limits }, room), ...limits };
    const xTicks =
      axes.xticks ?? chooseTicks(limits.xlim, frame.width, (label) => textWidth(label) + FONT_SIZE);
    const yTicks = axes.yticks ?? chooseTicks(limits.ylim, frame.height, () => 1.5 * FONT_SIZE);
    const title = textBlock(axes.title, room.width, TITLE_SIZE);
    const xlabel = textBlock(axes.xlabel, room.width, LABEL_SIZE);
    const ylabel = textBlock(axes.ylabel, room.height, LABEL_SIZE);
    const legend = layOutLegend(axes, room.width);
    const yTickWidth = widest(yTicks);
    const overhang = widest(xTicks) / 2;
    const insets = {
      left: MARGIN + Math.max(overhang, GAP + yTickWidth + (ylabel.height && GAP + ylabel.height)),
      right: MARGIN + Math.max(overhang, key),
      top: MARGIN + GAP + title.height,
      bottom: MARGIN + TICK_ROW + xlabel.height + legend.height,
    };
    return {
      axes,
      frame,
      levelColors: colors,
      xTicks,
      yTicks,
      yTickWidth,
      title,
      xlabel,
      ylabel,
      legend,
      insets,
    };
  };
}

/** Places the axes on a grid. They share their insets, so that their frames line up. */
export function layOut(figure: Figure): Size & { panels: Panel[] } {
  const columns = figure.columns ?? Math.max(1, figure.axes.length);
  const rows = Math.max(1, Math.ceil(figure.axes.length / columns));
  const cell = {
    width: figure.width === undefined ? CELL_WIDTH : figure.width / columns,
    height: figure.height === undefined ? CELL_HEIGHT : figure.height / rows,
  };
  const measurers = figure.axes.map(measurer);
  const insets: Insets = { left: 0, right: 0, top: 0, bottom: 0 };
  let room = cell;
  let panels: Panel[] = [];
  for (let round = 0, settled = false; round < MOST_ROUNDS && !settled; round++) {
    room = {
      width: Math.max(LEAST_ROOM, cell.width - insets.left - insets.right),
      height: Math.max(LEAST_ROOM, cell.height - insets.top - insets.bottom),
    };
    panels = measurers.map((measure) => measure(room));
    settled = panels.every((panel) => SIDES.every((side) => panel.insets[side] <= insets[side]));
    for (const side of SIDES)
      insets[side] = Math.max(insets[side], ...panels.map((panel) => panel.insets[side]));
  }

  if (panels.length > 0) {
    // A side that was not asked for closes in on what is drawn.
    const widths = panels.flatMap((p) => [p.frame.width, p.title.width, p.xlabel.width, p.legend.width]);
    const heights = panels.flatMap((p) => [p.frame.height, p.ylabel.width]);
    room = {
      width: Math.max(figure.width === undefined ? 0 : room.width, ...widths),
      height: Math.max(figure.height === undefined ? 0 : room.height, ...heights),
    };
  }
  const width = insets.left + room.width + insets.right;
  const height = insets.top + room.height + insets.bottom;
  panels.forEach(({ frame }, k) => {
    frame.left = (k % columns) * width + insets.left + (room.width - frame.width) / 2;
    frame.top = Math.floor(k / columns) * height + insets.top + (room.height - frame.height) / 2;
  });
  const pixels = (size: number, asked?: number): number => Math.max(Math.round(size), asked ?? 0);
  return {
    width: pixels(columns * width, figure.width),
    height: pixels(rows * height, figure.height),
    panels,
  };
}
