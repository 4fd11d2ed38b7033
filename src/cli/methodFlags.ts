// The options of the papers' methods, under the papers' names.
import type { Argv } from 'yargs';
import { AGRID_OPTIONS, type AgridOptions, checkAgridOptions } from '../plane/agrid/options.js';
import type { MethodName } from '../plane/methods.js';
import type { LevelOptions } from '../plane/options.js';
import { refuseUnused } from '../plane/refuseUnused.js';
import { readNumber, valueFlag } from './flags.js';

const BREDA_FLAGS = {
  St: valueFlag('Secant tolerance, as a share of the edge'),
  Si: valueFlag('Most secant steps on one edge'),
  Tc: valueFlag('Distance from a chord beyond which a curve is subdivided'),
  Ts: valueFlag('Slope below which a square is refined without a sign change'),
  Tt: valueFlag('The same for a triangle'),
  p: valueFlag('Starting squares along the shorter side'),
};
const BREDA_NAMES = Object.keys(BREDA_FLAGS) as (keyof typeof BREDA_FLAGS)[];

const AGRID_FLAGS = {
  Min_Depth: valueFlag('Bisections of every triangle'),
  Max_Depth: valueFlag('Most bisections of a triangle'),
  Rel_Interp: valueFlag('Most |f - level| at a zero, as a share of that at the corners'),
  Abs_Interp: valueFlag('Most |f - level| at a zero'),
  Model_Close: valueFlag('Distance from linear, per length, that divides an edge without a sign change'),
  Max_h2w: valueFlag('|f - level| per length above which such an edge is left alone'),
  Neighbors: valueFlag('0 or 1: divide the neighbours of much finer triangles. Default: 1'),
  Show_Divisions: valueFlag('0 or 1: include the triangles in a figure or JSON'),
  Depth_First: valueFlag('0 or 1: finish each triangle before the next'),
} satisfies Record<keyof AgridOptions, unknown>;

export const METHOD_FLAGS = { ...BREDA_FLAGS, ...AGRID_FLAGS };
type Name = keyof typeof METHOD_FLAGS;

export function groupMethodFlags<T>(yargs: Argv<T>): Argv<T> {
  return yargs
    .group(BREDA_NAMES, 'Options of --method breda (Breda, Maset and Vermiglio, 2009):')
    .group([...AGRID_OPTIONS], 'Options of --method agrid (The Geometry Center, 1995):');
}

export function readMethodFlags(
  flags: Partial<Record<Name, string>>,
  method: MethodName,
): Pick<LevelOptions, 'breda' | 'agrid'> {
  function read(owner: MethodName, names: readonly Name[]): Record<string, number | undefined> | undefined {
    const given = names.filter((name) => flags[name] !== undefined);
    for (const name of given) refuseUnused(method, owner, { [`--${name}`]: flags[name] });
    if (given.length === 0) return undefined;
    return Object.fromEntries(given.map((name) => [name, readNumber(`--${name}`, flags[name])]));
  }
  return {
    breda: read('breda', BREDA_NAMES),
    agrid: checkAgridOptions('flags', read('agrid', AGRID_OPTIONS) ?? {}, (name) => `--${name}`),
  };
}
