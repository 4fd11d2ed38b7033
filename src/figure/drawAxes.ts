import { element, group, px, type Element } from './element.js';
import { pixelX, pixelY } from './frame.js';
import { drawKey } from './key.js';
import { GAP, TICK_ROW, type Panel } from './layout.js';
import { drawLegend } from './legend.js';
import { kindOf } from './marks/kindOf.js';
import { drawText, FONT_SIZE, INK, TO_BASELINE } from './text.js';

const TICK_LENGTH = 4.5;
const RULE = { fill: 'none', stroke: INK, 'stroke-width': 0.75, 'stroke-linecap': 'butt' };

/** A box with ticks that point inward from all four sides, and their labels. */
function drawRulers({ frame, xTicks, yTicks }: Panel): Element[] {
  const { left, top, width, height } = frame;
  const [right, bottom] = [left + width, top + height];
  const length = px(Math.min(TICK_LENGTH, width / 4, height / 4));
  const xs = xTicks.map(({ value }) => pixelX(frame, value));
  const ys = yTicks.map(({ value }) => pixelY(frame, value));
  const xMarks = xs.map((x) => `M${px(x)} ${px(bottom)}v-${length}M${px(x)} ${px(top)}v${length}`);
  const yMarks = ys.map((y) => `M${px(left)} ${px(y)}h${length}M${px(right)} ${px(y)}h-${length}`);
  const xLabels = xs.map((x, k) =>
    element('text', { x, y: bottom + GAP / 2 + FONT_SIZE + 1 }, xTicks[k].label),
  );
  const yLabels = ys.map((y, k) =>
    element('text', { x: left - GAP, y: y + TO_BASELINE * FONT_SIZE }, yTicks[k].label),
  );
  const ticks = (marks: string[]): Element => element('path', { d: marks.join(''), ...RULE });
  return [
    element('rect', { class: 'frame', x: left, y: top, width, height, ...RULE }),
    group('x-axis', [ticks(xMarks), ...xLabels], { 'text-anchor': 'middle' }),
    group('y-axis', [ticks(yMarks), ...yLabels], { 'text-anchor': 'end' }),
  ];
}

export function drawAxes(panel: Panel): Element {
  const { axes, frame, title, xlabel, ylabel } = panel;
  const centre = frame.left + frame.width / 2;
  const below = frame.top + frame.height + TICK_ROW;
  const beside = frame.left - 2 * GAP - panel.yTickWidth - ylabel.height;
  const marks = axes.marks.map((mark) => kindOf(mark).draw(mark, panel));
  const layers = [drawRulers(panel), [group('marks', marks)]];
  // Shading would hide the ticks.
  if (axes.marks.some(({ kind }) => kind === 'region')) layers.reverse();
  return group('axes', [
    ...layers.flat(),
    ...drawText('title', title, [centre, frame.top - GAP - title.height]),
    ...drawText('xlabel', xlabel, [centre, below]),
    ...drawText('ylabel', ylabel, [-(frame.top + frame.height / 2), beside], { transform: 'rotate(-90)' }),
    ...(axes.key ? drawKey(panel.levelColors, frame) : []),
    ...drawLegend(panel.legend, panel, below + xlabel.height),
  ]);
}
