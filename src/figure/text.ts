import { element, group, type Element } from './element.js';
import type { Label, StyledText } from './model.js';

export const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const FONT_SIZE = 12;
export const INK = '#262626';
const LINE_HEIGHT = 1.3;
/** From the middle of a line of digits down to its baseline, in ems; renderers disagree on `dominant-baseline`. */
export const TO_BASELINE = 0.35;

/** The reader's font is unknown, so these widths, in ems, are those of a wide one (DejaVu Sans). */
function characterWidth(character: string): number {
  if (/[ .,:;'|!iIjl]/.test(character)) return 0.33;
  if (/[frt()[\]/-]/.test(character)) return 0.42;
  if (/[mMW%@]/.test(character)) return 1;
  if (/[0-9a-vx-z]/.test(character)) return 0.64;
  return character < '\u0400' || character === '−' ? 0.84 : 1.1;
}

const BOLD_WIDENING = 1.15;

export function textWidth(text: string, size: number = FONT_SIZE, bold = false): number {
  let ems = 0;
  for (const character of text) ems += characterWidth(character);
  return ems * size * (bold ? BOLD_WIDENING : 1);
}

/** Breaks at newlines, then between words, and within a word only if it is longer than a line. */
function wrap(text: string, room: number, measure: (text: string) => number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split(/\r?\n/)) {
    let line = '';
    for (const word of paragraph.split(/(?= )/)) {
      for (const piece of measure(word) > room ? word : [word]) {
        if (line && measure(line + piece) > room) {
          lines.push(line);
          line = piece.trimStart();
        } else line += piece;
      }
    }
    lines.push(line);
  }
  return lines;
}

export interface TextBlock {
  lines: string[];
  style: StyledText & { size: number };
  width: number;
  height: number;
}

export function textBlock(label: Label | undefined, room: number, defaultSize: number): TextBlock {
  const given: StyledText = typeof label === 'object' ? label : { text: label ?? '' };
  const style = { ...given, size: given.size ?? defaultSize };
  const measure = (text: string): number => textWidth(text, style.size, style.bold);
  const lines = style.text ? wrap(style.text, room, measure) : [];
  const width = lines.reduce((widest, line) => Math.max(widest, measure(line)), 0);
  return { lines, style, width, height: lines.length * style.size * LINE_HEIGHT };
}

/** Draws a block downward from y, its lines centred on x or starting there. */
export function drawText(
  name: string,
  { lines, style }: TextBlock,
  [x, y]: [number, number],
  { anchor = 'middle', transform }: { anchor?: 'start' | 'middle'; transform?: string } = {},
): Element[] {
  if (lines.length === 0) return [];
  const texts = lines.map((line, i) =>
    element('text', { x, y: y + ((i + 0.5) * LINE_HEIGHT + TO_BASELINE) * style.size }, line),
  );
  return [
    group(name, texts, {
      'text-anchor': anchor,
      'font-size': style.size,
      'font-weight': style.bold ? 'bold' : undefined,
      'font-style': style.italic ? 'italic' : undefined,
      fill: style.color,
      transform,
    }),
  ];
}
