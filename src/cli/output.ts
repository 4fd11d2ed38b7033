import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { badArgument } from '../core/errors.js';
import type { LevelResult, Rect } from '../core/types.js';
import { type SvgOptions, toSvg } from '../figure/toSvg.js';
import { toJson } from '../formats/toJson.js';
import { fileError, writeWhole } from '../io/files.js';
import { valueFlag } from './flags.js';

export const OUTPUT_FLAGS = {
  out: valueFlag('File to write, .svg or .json. Default: JSON on standard output'),
  title: valueFlag('Title of the figure'),
  xlabel: valueFlag('Label of the x axis'),
  ylabel: valueFlag('Label of the y axis'),
  equal: { type: 'boolean', describe: 'Draw a unit as long on x as on y' },
} as const;

interface Output {
  out?: string;
  title?: string;
  xlabel?: string;
  ylabel?: string;
  equal?: boolean;
  samples?: boolean;
}

type Format = (result: LevelResult, output: Output, figure: SvgOptions) => string;

const FORMATS: Record<string, Format> = {
  '.svg': ({ curves, samples }, output, figure) => {
    const { title, xlabel = figure.xlabel, ylabel = figure.ylabel, equal } = output;
    return toSvg(curves, {
      ...figure,
      title,
      xlabel,
      ylabel,
      equal,
      samples: output.samples ? samples : undefined,
    });
  },
  '.json': (result, { samples }) => toJson(result, samples),
};

function checkWritable(path: string): void {
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
    let folder = dirname(resolve(path));
    while (!existsSync(folder)) folder = dirname(folder);
    if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** Checks the destination now, before any costly work, and returns the function that writes to it. */
export function prepareOutput(
  output: Output,
): (result: LevelResult, rect: Rect, figure?: SvgOptions) => void {
  const { out } = output;
  const format = FORMATS[out === undefined ? '.json' : extname(out).toLowerCase()];
  if (!format) throw badArgument('--out', `a file ending in ${Object.keys(FORMATS).join(' or ')}`, out);
  if (out !== undefined) checkWritable(out);
  return (result, rect, figure) => {
    for (const { message } of result.warnings) process.stderr.write(`isolevel: warning: ${message}\n`);
    const content = format(result, output, { ...figure, rect });
    if (out === undefined) return void process.stdout.write(content);
    writeWhole(out, content);
    const cost = result.evaluations > 0 ? `, ${result.evaluations} evaluations` : '';
    const { length } = result.curves;
    process.stderr.write(`Wrote ${out}: ${length} ${length === 1 ? 'curve' : 'curves'}${cost}\n`);
  };
}
