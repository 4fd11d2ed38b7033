import type { AxesHandle } from './axesHandle.js';
import { createFigure, type FigureHandle } from './figureHandle.js';
import { isHandle } from './handle.js';

/** All of compat's global state: the open figures by number, and the one being drawn in. */
const figures = new Map<number, FigureHandle>();
let current: FigureHandle | undefined;

/** The open figure of that number, or a new one that `makeCurrent` opens. Default: the lowest free number. */
export function figureNumbered(number?: number): FigureHandle {
  if (number === undefined) for (number = 1; figures.has(number);) number++;
  return figures.get(number) ?? createFigure(number);
}

export function makeCurrent(figure: FigureHandle): FigureHandle {
  figures.set(figure.Number, figure);
  return (current = figure);
}

/** The figure that a handle, a number or one of its axes stands for. */
export function findFigure(target: unknown): FigureHandle | undefined {
  return [...figures.values()].find((figure) =>
    [figure, figure.Number, figure.CurrentAxes].includes(target as never),
  );
}

/** The current figure, opened if there is none. */
export function gcf(): FigureHandle {
  return current ?? makeCurrent(figureNumbered());
}

/** The axes of the current figure. */
export function gca(): AxesHandle {
  return gcf().CurrentAxes;
}

/** Splits off the optional first argument of a drawing function. */
export function takeAxes(args: unknown[]): [axes: AxesHandle, rest: unknown[]] {
  return isHandle<AxesHandle>(args[0], 'axes') ? [args[0], args.slice(1)] : [gca(), args];
}
