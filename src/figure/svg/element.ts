import { PIXELS_PER, type Unit } from '../model/lengths.js';
import { svgBuilder } from './svgBuilder.cjs';

type Tag = 'g' | 'image' | 'path' | 'rect' | 'text' | 'title' | 'tspan';
export type Attributes = Record<string, string | number | undefined>;

/** An SVG element, its text and attributes not yet escaped. */
export interface Element {
  tag: Tag;
  attributes: Attributes;
  /** The children of a group may be made only as they are written. */
  content?: string | Iterable<Element>;
}

type Builder = { elements: string[]; render(): string } & Record<
  Tag,
  (attributes: Attributes, content: string) => Builder
> &
  Record<'width' | 'height' | 'viewBox', (value: string) => Builder>;

const create: () => Builder = svgBuilder.create;

export function element(tag: Tag, attributes: Attributes, content?: Element['content']): Element {
  return { tag, attributes, content };
}

export function group(name: string, children: Iterable<Element>, attributes: Attributes = {}): Element {
  return element('g', { class: name, ...attributes }, children);
}

/** A length to a hundredth of a pixel, which no print shows. */
export function px(value: number): string {
  return String(Math.round(value * 100) / 100);
}

/** XML cannot hold most control characters at all, so they become their Unicode pictures. */
export function escape(text: string): string {
  return text
    .replace(/[&<>"'\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(/[^ -\u{10ffff}]/gu, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)))
    .replace(/[\p{Surrogate}\ufffe\uffff]/gu, '\ufffd');
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** The one place where text meets svg-builder, which escapes nothing. */
function markupOf({ tag, attributes, content = '' }: Element): string {
  const escaped: Attributes = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) escaped[name] = typeof value === 'number' ? px(value) : escape(value);
  }
  // Within a text, the end of a line would be a blank.
  const inner = typeof content === 'string' ? escape(content) : Array.from(content, markupOf).join('');
  if (tag !== 'image' && tag !== 'tspan') return create()[tag](escaped, inner).elements[0];
  // svg-builder refuses the place and the size of an image, and the text of a tspan.
  const start = [tag, ...Object.entries(escaped).map(([name, value]) => `${name}="${value}"`)].join(' ');
  return tag === 'image' ? `<${start}/>` : `<${start}>${inner}</${tag}>`;
}

/** Puts the children into an empty element. Each gets a line, for diffs. */
function* around(empty: string, children: Iterable<Element>): Iterable<string> {
  const end = empty.lastIndexOf('</');
  yield `${empty.slice(0, end)}\n`;
  for (const child of children) {
    const { tag, attributes, content } = child;
    if (tag === 'g' && typeof content === 'object') yield* around(markupOf({ tag, attributes }), content);
    else yield `${markupOf(child)}\n`;
  }
  yield `${empty.slice(end)}\n`;
}

/** For sizes that are checked against a journal's rules: of the document, and of text. */
export const exact = (value: number): string => String(Math.round(value * 1e4) / 1e4);

export function svgDocument(
  width: number,
  height: number,
  children: Element[],
  unit: Unit = 'px',
): Iterable<string> {
  const [w, h] = [width, height].map((side) => exact(side / PIXELS_PER[unit]) + (unit === 'px' ? '' : unit));
  return around(
    create()
      .width(w)
      .height(h)
      .viewBox(`0 0 ${exact(width)} ${exact(height)}`)
      .render(),
    children,
  );
}
