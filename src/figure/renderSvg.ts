import { drawAxes } from './drawAxes.js';
import { element, group, svgDocument } from './element.js';
import { layOut } from './layout.js';
import type { Figure } from './model.js';
import { FONT_FAMILY, FONT_SIZE, INK } from './text.js';

/** The same figure always gives the same bytes. The figure is trusted: its makers check users' input. */
export function renderSvg(figure: Figure): string {
  const { width, height, panels } = layOut(figure);
  const titles = panels.map(({ title }) => title.style.text).filter(Boolean);
  return svgDocument(width, height, [
    element('title', {}, figure.name || titles.join('; ') || 'Figure'),
    element('rect', { class: 'background', width, height, fill: figure.background ?? '#ffffff' }),
    group('figure', panels.map(drawAxes), {
      'font-family': FONT_FAMILY,
      'font-size': FONT_SIZE,
      fill: INK,
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    }),
  ]);
}
