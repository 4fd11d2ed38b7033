import { IsolevelError } from '../../core/errors.js';
import { paletteOf } from '../colour/colors.js';
import { layOut } from '../layout/layout.js';
import { kindOf } from '../marks/Mark.js';
import { boxAround, combine, overhang, shrunk, SIDES, type Box, type Drawing } from '../model/box.js';
import type { Figure } from '../model/model.js';
import { INK } from '../model/style.js';
import { warnOfFigure, withFigureWarnings, type WarningListener } from '../model/warnings.js';
import { drawLayers } from '../scene/drawLayers.js';
import { Projection } from '../scene/Projection.js';
import { FONT_SIZE } from '../text/text.js';
import { DEFAULT_STACK } from '../text/typefaces.js';
import { element, exact, group, svgDocument } from './element.js';

/** In pixels, around a cropped figure: room for the width of a line on its edge. */
const CROP_MARGIN = 2;
/** In pixels. The box of a text is this much larger than its letters. */
const BLANK_EDGE = 3;

/** Of a document as one string. JavaScript holds twice this much. */
const MOST_CHARACTERS = 250_000_000;

function drawOwnMarks({ marks = [] }: Figure, box: Box): Drawing {
  const scene = { palette: paletteOf([], {}), view: new Projection(box), font: { size: FONT_SIZE } };
  const viewed = marks.map((mark) => ({ layer: kindOf(mark).draw(mark, scene), view: scene.view }));
  const { elements, boxes } = drawLayers(viewed, scene.font);
  const points = marks
    .flatMap((mark) => kindOf(mark).extent(mark).points ?? [])
    .flatMap((list) => scene.view.ring(list));
  for (let i = 0; i < points.length; i += 2)
    boxes.push({ left: points[i], top: points[i + 1], width: 0, height: 0 });
  return { elements: marks.length > 0 ? [group('annotations', elements)] : [], boxes };
}

function draw(figure: Figure): Iterable<string> {
  const { figure: box, panels, fits, shared } = layOut(figure);
  const { only, page, crop } = figure;
  const shown = panels.filter((_, k) => !only || only.includes(k));
  const { elements, boxes } = combine([
    ...shown.map((panel) => panel.draw()),
    ...shown.map((panel) => panel.drawGuides('placed', { span: panel.frame, taken: panel.frame })),
    ...(only ? [] : [shared(), drawOwnMarks(figure, box)]),
  ]);
  const drawn = boxes.length > 0 ? boxAround(boxes) : box;
  if (!fits || (!crop && SIDES.some((side) => overhang(drawn, box, side) > BLANK_EDGE))) {
    const advice = 'make the figure larger, the font smaller or the text shorter';
    warnOfFigure(
      'no-room',
      `the figure has too little room for its text, so some is cut off or overlaps; ${advice}`,
    );
  }
  const sheet = crop
    ? shrunk(drawn, () => -CROP_MARGIN)
    : page
      ? { ...page, left: -page.left, top: -page.top }
      : box;
  const [width, height] = [exact(sheet.width), exact(sheet.height)];
  const titles = [figure, ...shown.map(({ axes }) => axes)]
    .map(({ title }) => (typeof title === 'object' ? title.text : title))
    .filter(Boolean);
  const content = [
    element('title', {}, figure.name || titles.join('; ') || 'Figure'),
    element('rect', { class: 'background', width, height, fill: figure.background ?? '#ffffff' }),
    group('figure', elements, {
      'font-family': DEFAULT_STACK,
      fill: INK,
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
      transform: sheet === box ? undefined : `translate(${exact(-sheet.left)} ${exact(-sheet.top)})`,
    }),
  ];
  return svgDocument(sheet.width, sheet.height, content, figure.unit);
}

/**
 * The document in pieces, which can be read once. Layout and text are done now, and lines as they are reached.
 * The same figure always gives the same bytes. The figure is trusted: its makers check users' input.
 */
export function streamSvg(figure: Figure, onWarning?: WarningListener): Iterable<string> {
  return withFigureWarnings(() => draw(figure), onWarning);
}

export function wholeSvg(pieces: Iterable<string>): string {
  let svg = '';
  for (const piece of pieces) {
    svg += piece;
    if (svg.length <= MOST_CHARACTERS) continue;
    const advice = 'draw fewer levels, smooth the data, or write an SVG or data file';
    throw new IsolevelError(
      'too-large',
      `the figure passes ${MOST_CHARACTERS / 1e6} MB as one text; ${advice}`,
    );
  }
  return svg;
}

export function renderSvg(figure: Figure, onWarning?: WarningListener): string {
  return wholeSvg(streamSvg(figure, onWarning));
}
