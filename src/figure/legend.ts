import { group, type Element } from './element.js';
import type { Frame } from './frame.js';
import type { Scene } from './marks/kind.js';
import { kindOf } from './marks/kindOf.js';
import type { Axes, Mark } from './model.js';
import { drawText, FONT_SIZE, textBlock, type TextBlock } from './text.js';

const SWATCH = 26;
const SWATCH_HEIGHT = 16;
const LABEL_GAP = 6;
const ENTRY_GAP = 16;
const ROW_GAP = 4;

export interface Legend {
  entries: { mark: Mark; text: TextBlock; x: number; y: number }[];
  width: number;
  height: number;
}

/** Flows the labelled marks into rows no wider than `room`. */
export function layOutLegend({ marks, legend = true }: Axes, room: number): Legend {
  const result: Legend = { entries: [], width: 0, height: 0 };
  let [x, y] = [0, ROW_GAP];
  for (const mark of marks) {
    if (!legend || !mark.label) continue;
    const text = textBlock(mark.label, room - SWATCH - LABEL_GAP, FONT_SIZE);
    const width = SWATCH + LABEL_GAP + text.width;
    if (x > 0 && x + width > room) [x, y] = [0, result.height + ROW_GAP];
    result.entries.push({ mark, text, x, y });
    result.width = Math.max(result.width, x + width);
    result.height = Math.max(result.height, y + text.height);
    x += width + ENTRY_GAP;
  }
  return result;
}

/** Centred below the frame, where it hides no data. */
export function drawLegend({ entries, width }: Legend, scene: Scene, top: number): Element[] {
  if (entries.length === 0) return [];
  const left = scene.frame.left + (scene.frame.width - width) / 2;
  const drawn = entries.flatMap(({ mark, text, x, y }) => {
    const box = { left: left + x, top: top + y, width: SWATCH, height: SWATCH_HEIGHT };
    const frame: Frame = { ...box, xlim: [0, 1], ylim: [0, 1] };
    return [
      kindOf(mark).swatch(mark, { ...scene, frame }),
      ...drawText('label', text, [box.left + SWATCH + LABEL_GAP, box.top], { anchor: 'start' }),
    ];
  });
  return [group('legend', drawn)];
}
