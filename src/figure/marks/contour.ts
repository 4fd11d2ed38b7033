import { group as groupBy } from 'd3-array';
import { element, group, type Element } from '../element.js';
import type { ContourMark } from '../model.js';
import { formatLevels } from '../numbers.js';
import { polylinePaths, strokeAttributes } from '../paths.js';
import { SWATCH_LINE, type MarkKind, type Scene } from './kind.js';

function draw(mark: ContourMark, { frame, levelColors }: Scene): Element {
  const byLevel = groupBy(mark.dash === 'none' ? [] : mark.curves, ({ level }) => level);
  const labels = formatLevels([...byLevel.keys()]);
  const levels = [...byLevel].map(([level, curves], k) => {
    const lines = curves.map(({ points }) => points);
    return group('level', [element('title', {}, labels[k]), ...polylinePaths(frame, lines)], {
      stroke: mark.color ? undefined : levelColors.get(level),
    });
  });
  return group('contour', levels, strokeAttributes(mark));
}

export const contour: MarkKind<ContourMark> = {
  points: ({ curves, domain: d }) => ({
    lists: d ? [[d[0], d[2], d[1], d[3]]] : curves.map(({ points }) => points),
    stride: 2,
  }),
  draw,
  swatch: (mark, scene) => {
    const curves = mark.curves
      .slice(0, 1)
      .map((curve) => ({ ...curve, points: Float64Array.from(SWATCH_LINE) }));
    return draw({ ...mark, curves }, scene);
  },
};
