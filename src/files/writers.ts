import { extname } from 'node:path';
import { wholeSvg } from '../figure/svg/renderSvg.js';
import type { Findings } from '../formats/findings.js';
import { toMat } from '../formats/mat/toMat.js';
import { surfaceToMat, traceToMat } from '../formats/spaceMat.js';
import {
  objLines,
  plyLines,
  stlPieces,
  type SurfaceFileOptions,
  type SurfaceFindings,
  surfaceToJson,
} from '../formats/surfaceFormats.js';
import { toCsv } from '../formats/toCsv.js';
import { toGeoJson } from '../formats/toGeoJson.js';
import { toJson } from '../formats/toJson.js';
import { type TraceFindings, traceToCsv, traceToJson } from '../formats/traceFormats.js';
import { withInstalledFonts } from './installedFonts.js';
import type { Content } from './content.js';
import { svgToPdf } from './svgToPdf.js';
import { svgToPng } from './svgToPng.js';

interface Picture {
  /** The document, in pieces. */
  svg: () => Iterable<string>;
  /** Of a PNG. */
  dpi?: number;
}

/** What there is to write. A writer asks only for the part that it needs. */
interface Source<Data = Findings> extends Picture {
  findings(): Data;
}

/** The content of a file, by its extension. */
export type Writers<Data> = Record<string, (source: Source<Data>) => Content>;

/** The libraries for PNG and PDF are loaded on first use. */
const PICTURE_WRITERS = {
  svg: (source) => withInstalledFonts(source.svg),
  png: (source) => svgToPng(wholeSvg(withInstalledFonts(source.svg)), source.dpi),
  pdf: (source) => svgToPdf(wholeSvg(withInstalledFonts(source.svg))),
} satisfies Record<string, (source: Picture) => Content>;

export const TRACE_WRITERS = {
  ...PICTURE_WRITERS,
  json: (source) => traceToJson(source.findings()),
  csv: (source) => traceToCsv(source.findings()),
  mat: (source) => traceToMat(source.findings()),
} satisfies Writers<TraceFindings>;

export const surfaceWriters = (options?: SurfaceFileOptions): Writers<SurfaceFindings> => ({
  ...PICTURE_WRITERS,
  json: (source) => surfaceToJson(source.findings()),
  obj: (source) => objLines(source.findings(), options),
  stl: (source) => stlPieces(source.findings(), options),
  ply: (source) => plyLines(source.findings(), options),
  mat: (source) => surfaceToMat(source.findings()),
});

export const WRITERS = {
  ...PICTURE_WRITERS,
  json: (source) => toJson(source.findings()),
  csv: (source) => toCsv(source.findings()),
  geojson: (source) => toGeoJson(source.findings()),
  mat: (source) => toMat(source.findings()),
} satisfies Writers<Findings>;

export type Format = keyof typeof WRITERS;

const FORMATS = Object.keys(WRITERS) as Format[];

/** The formats for a message, each after `prefix`: ".svg, .png, … or .geojson". */
export function listFormats(prefix: string, writers: object = WRITERS): string {
  const names = Object.keys(writers).map((format) => prefix + format);
  return `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}

export function formatNamed(name: string): Format | undefined {
  return FORMATS.find((format) => format === name.toLowerCase());
}

export function formatOf(path: string): Format | undefined {
  return formatNamed(extname(path).slice(1));
}
