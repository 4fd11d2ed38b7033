import { extname } from 'node:path';
import type { Findings } from '../formats/findings.js';
import { toMat } from '../formats/mat/toMat.js';
import { toCsv } from '../formats/toCsv.js';
import { toGeoJson } from '../formats/toGeoJson.js';
import { toJson } from '../formats/toJson.js';
import { svgToPdf } from './svgToPdf.js';
import { svgToPng } from './svgToPng.js';

/** What there is to write. A writer asks only for the part that it needs. */
export interface Source {
  svg(): string;
  findings(): Findings;
  /** Of a PNG. */
  dpi?: number;
}

/** The content of a file, by its extension. The libraries for PNG and PDF are loaded on first use. */
export const WRITERS = {
  svg: (source) => source.svg(),
  png: (source) => svgToPng(source.svg(), source.dpi),
  pdf: (source) => svgToPdf(source.svg()),
  json: (source) => toJson(source.findings()),
  csv: (source) => toCsv(source.findings()),
  geojson: (source) => toGeoJson(source.findings()),
  mat: (source) => toMat(source.findings()),
} satisfies Record<string, (source: Source) => string | Uint8Array>;

export type Format = keyof typeof WRITERS;

const FORMATS = Object.keys(WRITERS) as Format[];

/** The formats for a message, each after `prefix`: ".svg, .png, … or .geojson". */
export function listFormats(prefix: string): string {
  const names = FORMATS.map((format) => prefix + format);
  return `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}

export function formatNamed(name: string): Format | undefined {
  return FORMATS.find((format) => format === name.toLowerCase());
}

export function formatOf(path: string): Format | undefined {
  return formatNamed(extname(path).slice(1));
}
