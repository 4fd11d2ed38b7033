import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { badArgument } from '../core/errors.js';
import { fileError } from '../core/fileError.js';
import type { LevelResult, Rect } from '../core/types.js';
import { merged } from '../figure/model/style.js';
import { streamCurves, type SvgOptions } from '../figure/toSvg.js';
import type { Findings } from '../formats/findings.js';
import { writeWhole } from '../files/files.js';
import { sparingResult } from '../files/sparingResult.js';
import { DEFAULT_DPI } from '../files/svgToPng.js';
import { listFormats, WRITERS, type Writers } from '../files/writers.js';
import { writeToStream } from '../files/writeToStream.js';
import { readNumber, valueFlag } from './flags.js';
import { FIGURE_FLAGS, readFigureFlags, type FigureFlags } from './style.js';

export const outFlag = (writers: object): ReturnType<typeof valueFlag> =>
  valueFlag(`File to write: ${listFormats('.', writers)}. Default: JSON on standard output`);

export const OUTPUT_FLAGS = {
  out: outFlag(WRITERS),
  title: valueFlag('Title of the figure'),
  xlabel: valueFlag('Label of the x axis'),
  ylabel: valueFlag('Label of the y axis'),
  equal: { type: 'boolean', describe: 'Draw a unit as long on x as on y' },
  dpi: valueFlag(`Resolution of a PNG. Default: ${DEFAULT_DPI}`),
  ...FIGURE_FLAGS,
} as const;

interface Output extends FigureFlags {
  /** The command's input. */
  file?: string;
  out?: string;
  title?: string;
  xlabel?: string;
  ylabel?: string;
  equal?: boolean;
  dpi?: string;
  samples?: boolean;
}

/** Keeps the command's figures within the limit on pixels, which could be checked only after the search. */
const MAX_DPI = 1200;

function readDpi(text: string | undefined, format: string): number | undefined {
  const dpi = readNumber('--dpi', text);
  if (dpi === undefined) return undefined;
  if (format !== 'png') throw badArgument('--dpi', 'left out unless --out is a .png file', dpi);
  if (!(dpi >= 1 && dpi <= MAX_DPI)) throw badArgument('--dpi', `from 1 to ${MAX_DPI}`, dpi);
  return dpi;
}

function checkWritable(path: string, input: string | undefined): void {
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    if (input && existsSync(input) && existsSync(path) && realpathSync(input) === realpathSync(path)) {
      throw new Error('it is the input');
    }
    let folder = dirname(resolve(path));
    while (!existsSync(folder)) folder = dirname(folder);
    if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/**
 * Checks the destination now, before any costly work, and returns the function that writes to it.
 * `summary` says what the file holds.
 */
export function prepareFile<Data extends Pick<LevelResult, 'evaluations' | 'warnings'>>(
  output: Pick<Output, 'file' | 'out' | 'dpi'>,
  writers: Writers<Data>,
): (data: Data, svg: () => Iterable<string>, summary: string) => Promise<void> {
  const { out } = output;
  const format = out === undefined ? 'json' : extname(out).slice(1).toLowerCase();
  if (!Object.hasOwn(writers, format))
    throw badArgument('--out', `a file ending in ${listFormats('.', writers)}`, out);
  const dpi = readDpi(output.dpi, format);
  if (out !== undefined) checkWritable(out, output.file);
  return async (data, svg, summary) => {
    for (const { message } of data.warnings) process.stderr.write(`isolevel: warning: ${message}\n`);
    const content = writers[format]({ svg, findings: () => data, dpi });
    if (out === undefined) return writeToStream(process.stdout, content);
    const path = sparingResult(out, data.warnings);
    writeWhole(path, content);
    if (path !== out) process.stderr.write(`isolevel: the run did not finish, so ${out} is left as it was\n`);
    const cost = data.evaluations > 0 ? `, ${data.evaluations} evaluations` : '';
    process.stderr.write(`Wrote ${path}: ${summary}${cost}\n`);
  };
}

/** `prepareFile` for curves in the plane. */
export function prepareOutput(
  output: Output,
): (result: LevelResult & Findings, rect: Rect, figure?: SvgOptions) => Promise<void> {
  const write = prepareFile<Findings & Omit<LevelResult, 'samples'>>(output, WRITERS);
  const style = readFigureFlags(output);
  return (result, rect, figure = {}) => {
    const { curves, bands, mesh } = result;
    const { title, xlabel = figure.xlabel, ylabel = figure.ylabel, equal } = output;
    const samples = output.samples ? result.samples : undefined;
    return write(
      { ...result, samples },
      () =>
        streamCurves(curves, {
          ...merged(figure, style),
          rect,
          title,
          xlabel,
          ylabel,
          equal,
          samples,
          bands,
          mesh,
        }),
      counted(curves.length, 'curve'),
    );
  };
}
