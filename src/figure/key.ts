import { element, group, px, type Element } from './element.js';
import type { Frame } from './frame.js';
import { formatLevels } from './numbers.js';
import { FONT_SIZE, textWidth, TO_BASELINE } from './text.js';

const GAP = 14;
const SWATCH = 16;
const LABEL_GAP = 5;
const ROW = 17;
const THICKNESS = 2.5;

export function keyWidth(colors: Map<number, string>): number {
  const labels = formatLevels([...colors.keys()]);
  return labels.reduce((most, label) => Math.max(most, GAP + SWATCH + LABEL_GAP + textWidth(label)), 0);
}

/** Every level's colour, highest on top. Where they crowd, every second or third one is labelled. */
export function drawKey(colors: Map<number, string>, frame: Frame): Element[] {
  if (colors.size === 0) return [];
  const labels = formatLevels([...colors.keys()]).reverse();
  const pitch = Math.min(ROW, Math.max(frame.height - FONT_SIZE, 1) / Math.max(colors.size - 1, 1));
  const every = Math.ceil((FONT_SIZE + 2) / pitch);
  const left = frame.left + frame.width + GAP;
  const rows = [...colors.values()].reverse().flatMap((stroke, k) => {
    const y = frame.top + FONT_SIZE / 2 + k * pitch;
    const swatch = element('path', {
      d: `M${px(left)} ${px(y)}h${SWATCH}`,
      stroke,
      'stroke-width': THICKNESS,
    });
    if (k % every !== 0) return [swatch];
    return [
      swatch,
      element('text', { x: left + SWATCH + LABEL_GAP, y: y + TO_BASELINE * FONT_SIZE }, labels[k]),
    ];
  });
  return [group('key', rows, { 'stroke-linecap': 'butt' })];
}
