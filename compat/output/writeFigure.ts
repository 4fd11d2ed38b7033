import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { dataOf } from '../../src/figure/marks/Mark.js';
import type { Figure } from '../../src/figure/model/model.js';
import { streamSvg } from '../../src/figure/svg/renderSvg.js';
import type { Findings } from '../../src/formats/findings.js';
import { appendPdf } from '../../src/files/appendPdf.js';
import { readBytes, writeWhole } from '../../src/files/files.js';
import { type Format, formatOf, listFormats, WRITERS } from '../../src/files/writers.js';
import { withIdentifier } from '../data/numeric.js';
import { refuse } from '../handles/handle.js';

/** In bytes, of a PDF that gets another page: it is read as one string. */
const MAX_APPENDED = 500_000_000;

export interface Destination {
  path: string;
  format: Format;
}

/** A given format overrides the extension, and supplies one if there is none. */
export function destinationOf(caller: string, filename: unknown, given?: Format): Destination {
  const name = `${caller}: the file name`;
  if (typeof filename !== 'string' || filename === '') {
    refuse(`MATLAB:${caller}:invalidFilename`, name, 'a string that is not empty', filename);
  }
  const format = given ?? formatOf(filename);
  if (!format) refuse(`MATLAB:${caller}:badFormat`, name, `one that ends in ${listFormats('.')}`, filename);
  return { path: extname(filename) ? filename : `${filename}.${format}`, format };
}

function findingsOf(caller: string, path: string, { axes }: Figure): Findings {
  const { curves, bands, samples } = dataOf(axes.flatMap((one) => one.marks));
  if (!curves && !bands) {
    const expected = "a picture's, since the figure has no contours to list";
    refuse(`MATLAB:${caller}:badFormat`, `${caller}: the file name`, expected, path);
  }
  return { curves: curves ?? [], bands, samples: samples && Float64Array.from(samples) };
}

/** The file is there, whole, on return; after an error it is as it was. */
export function writeFigure(
  caller: string,
  figure: Figure,
  { path, format }: Destination,
  dpi?: number,
  append = false,
): void {
  const source = { svg: () => streamSvg(figure), findings: () => findingsOf(caller, path, figure), dpi };
  withIdentifier('MATLAB:print:CannotCreateOutputFile', () => {
    const content = WRITERS[format](source);
    const before = append && existsSync(path) ? readBytes(path, MAX_APPENDED) : undefined;
    writeWhole(path, before?.length ? appendPdf(path, before, content as Uint8Array) : content);
  });
}
