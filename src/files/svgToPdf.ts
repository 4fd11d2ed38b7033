import { createRequire } from 'node:module';
import { getHeapStatistics } from 'node:v8';
import type PdfDocument from 'pdfkit';
import { IsolevelError } from '../core/errors.js';
import { familiesIn, fontPath } from './fonts.js';
import { fontSource } from './installedFonts.js';
import { resized, SCREEN_DPI, svgSize } from './svgSize.js';

const POINTS_PER_INCH = 72;

type DrawSvg = (document: PDFKit.PDFDocument, svg: string, x: number, y: number, options: object) => void;

/** Decimals of numbers, which the scale of a formula needs. */
const PRECISION = 6;

/** An SVG has a user's font as outlines under clear text. A PDF can embed the font, and so shows the text itself. */
const withRealText = (svg: string): string =>
  svg
    .replace(/^<path class="outlines".*\n/gm, '')
    .replace(/^<text class="outlined" fill-opacity="0"/gm, '<text');

/** Measured: the libraries hold every step of every path as objects, until the page ends. */
const HEAP_BYTES_PER_STEP = 1000;

/** Refuses what would fill the heap, which ends the process. */
function checkSteps(svg: string): void {
  const most = Math.floor(getHeapStatistics().heap_size_limit / HEAP_BYTES_PER_STEP);
  let steps = 0;
  for (const step = /L-?\d/g; step.test(svg);) steps++;
  if (steps <= most) return;
  const advice = 'draw fewer levels, smooth the data, or write an SVG or PNG';
  throw new IsolevelError(
    'too-large',
    `the figure has ${steps} segments, but a PDF has memory for ${most}; ${advice}`,
  );
}

/** One page the size of the figure, in vectors, with the glyphs in use embedded. */
export function svgToPdf(svg: string): Uint8Array {
  checkSteps(svg);
  const load = createRequire(import.meta.url);
  const pdfkit = load('pdfkit');
  const Document: typeof PdfDocument = pdfkit.PDFDocument ?? pdfkit;
  const drawSvg: DrawSvg = load('svg-to-pdfkit');
  const [width, height] = svgSize(svg).map((side) => (side * POINTS_PER_INCH) / SCREEN_DPI);
  const document = new Document({
    size: [width, height],
    margin: 0,
    // The first version with transparency.
    pdfVersion: '1.4',
    font: fontPath('Arimo', false, false),
    // The date goes into the file and its identifier, so a fixed one makes the bytes repeatable.
    info: { Creator: 'isolevel', CreationDate: new Date(0) },
  });
  const fontCallback = (stack: string, bold: boolean, italic: boolean): string => {
    const own = fontSource(stack);
    if (!own) return fontPath(familiesIn(stack)[0], bold, italic);
    document.registerFont(
      stack,
      Buffer.from(own.bytes.buffer, own.bytes.byteOffset, own.bytes.length),
      own.member,
    );
    return stack;
  };
  const options = { width, height, assumePt: true, precision: PRECISION, fontCallback };
  drawSvg(document, resized(withRealText(svg), width, height), 0, 0, options);
  // pdfkit compresses synchronously, so the whole file now waits in the stream's buffer.
  document.end();
  const chunks: Buffer[] = [];
  for (let chunk; (chunk = document.read());) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
