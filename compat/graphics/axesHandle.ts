import { extent } from 'd3-array';
import { isFiniteNumber } from '../../src/core/check.js';
import { badArgument, isList } from '../../src/core/errors.js';
import { limitsOf } from '../../src/figure/limits.js';
import type { Axes, Limits, Mark } from '../../src/figure/model.js';
import { createHandle } from './handle.js';
import { createText, styledText, type TextHandle } from './textHandle.js';
import { oneOf, type OnOff } from './values.js';

export interface AxesHandle {
  readonly Type: 'axes';
  /** 'add' while hold is on. */
  NextPlot: 'add' | 'replace';
  XLim: Readonly<Limits>;
  YLim: Readonly<Limits>;
  readonly Title: TextHandle;
  readonly XLabel: TextHandle;
  readonly YLabel: TextHandle;
}

/** Something drawn in axes. Its mark is made when the figure is saved, so it shows the handle's last state. */
export interface Plotted<Handle = { Visible: OnOff }> {
  handle: Handle;
  mark(): Mark;
}

interface Contents {
  plotted: Plotted[];
  /** How many lines have taken their colour from the colour order. */
  colorsUsed: number;
  xlim?: Limits;
  ylim?: Limits;
  labels: Record<LabelName, TextHandle>;
}

export type LabelName = 'Title' | 'XLabel' | 'YLabel';

const contents = new WeakMap<AxesHandle, Contents>();

function emptyContents(): Contents {
  const labels = { Title: createText('bold'), XLabel: createText('normal'), YLabel: createText('normal') };
  return { plotted: [], colorsUsed: 0, labels };
}

export function contentsOf(axes: AxesHandle): Contents {
  return contents.get(axes)!;
}

function checkLimits(name: string, value: unknown): Limits {
  const [min, max] = isList(value) && value.length === 2 ? Array.from(value) : [];
  if (isFiniteNumber(min) && isFiniteNumber(max) && min < max) return [min, max];
  throw badArgument(name, 'two finite numbers [min, max] with min < max', value);
}

export function createAxes(): AxesHandle {
  const axes: AxesHandle = createHandle<AxesHandle>(
    {
      Type: 'axes',
      NextPlot: 'replace',
      get XLim(): Readonly<Limits> {
        return Object.freeze(limitsOf(axesData(axes)).xlim);
      },
      set XLim([min, max]) {
        contentsOf(axes).xlim = [min, max];
      },
      get YLim(): Readonly<Limits> {
        return Object.freeze(limitsOf(axesData(axes)).ylim);
      },
      set YLim([min, max]) {
        contentsOf(axes).ylim = [min, max];
      },
      get Title(): TextHandle {
        return contentsOf(axes).labels.Title;
      },
      get XLabel(): TextHandle {
        return contentsOf(axes).labels.XLabel;
      },
      get YLabel(): TextHandle {
        return contentsOf(axes).labels.YLabel;
      },
    },
    { NextPlot: oneOf('add', 'replace'), XLim: checkLimits, YLim: checkLimits },
  );
  contents.set(axes, emptyContents());
  return axes;
}

/** Unless hold is on, a new plot replaces the old one with its labels and limits. */
export function addPlot(axes: AxesHandle, plotted: Plotted[], colorsUsed = 0): void {
  if (axes.NextPlot === 'replace') contents.set(axes, emptyContents());
  const now = contentsOf(axes);
  for (const item of plotted) now.plotted.push(item);
  now.colorsUsed += colorsUsed;
}

export function axesData(axes: AxesHandle): Axes {
  const { plotted, xlim, ylim, labels } = contentsOf(axes);
  const marks = plotted.filter(({ handle }) => handle.Visible === 'on').map((item) => item.mark());
  const curves = marks.flatMap((mark) => (mark.kind === 'contour' ? mark.curves : []));
  // `contour` colours by value, as MATLAB does. Plotted curves alone go by rank, as in `toSvg`.
  const byValue = marks.some((mark) => mark.kind === 'contour' && mark.domain);
  const clim = extent(byValue ? curves : [], ({ level }) => level);
  return {
    marks,
    xlim,
    ylim,
    clim: clim[0] === undefined ? undefined : clim,
    title: styledText(labels.Title),
    xlabel: styledText(labels.XLabel),
    ylabel: styledText(labels.YLabel),
  };
}
