import { createRequire } from 'node:module';
import yargs, { type CommandModule } from 'yargs';
import { countFromOne } from '../core/countFromOne.js';
import { badArgument, IsolevelError, messageOf } from '../core/errors.js';
import { hidePasswords } from '../sample/node/queue/address.js';
import { askCommand } from './askAndTell/ask.js';
import { matlabPathCommand } from './askAndTell/matlabPath.js';
import { tellCommand } from './askAndTell/tell.js';
import { chartCommand } from './chart.js';
import { contourCommand } from './contour.js';
import { compareCommand } from './golden/compare.js';
import { goldenCommand } from './golden/golden.js';
import { levelCommand } from './level.js';
import { pseudospectrumCommand } from './pseudospectrum.js';
import { runScriptCommand } from './runScript.js';
import { surfaceCommand } from './surface.js';
import { traceCommand } from './trace.js';
import { type Descriptions, usageError } from './usage.js';
import { workerCommand } from './worker.js';

const COMMANDS = [
  levelCommand,
  contourCommand,
  chartCommand,
  pseudospectrumCommand,
  traceCommand,
  surfaceCommand,
  runScriptCommand,
  compareCommand,
  goldenCommand,
  workerCommand,
  askCommand,
  tellCommand,
  matlabPathCommand,
];
const NAMES = COMMANDS.map(({ command }) => String(command).split(' ')[0]);
const BAD_INPUT = 2;
/** The positional arguments, and the flags that may be repeated. */
const LISTS = ['_', 'files', 'set', 'seed', 'half-space', 'halfSpace'];
/** The commands whose F has several components, and so may repeat `--f`. */
const OF_MAPS = ['trace', 'surface', 'worker'];

function refuseRepeats(flags: Record<string, unknown>): true {
  const lists = OF_MAPS.includes((flags._ as string[])[0]) ? [...LISTS, 'f'] : LISTS;
  const repeated = Object.keys(flags).find((name) => !lists.includes(name) && Array.isArray(flags[name]));
  if (repeated) throw new IsolevelError('bad-argument', `--${repeated} is given more than once`);
  return true;
}

/** yargs reads `--no-tol` as a tol of false, and `--filled=1` as not filled. */
function refuseMisuse(args: string[], declared: unknown): true {
  const { string: valued, boolean: switches } = declared as Record<'string' | 'boolean', string[]>;
  args.forEach((word, k) => {
    const [, no, given, value] = /^--(no-)?([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const isValue = k > 0 && valued.some((name) => args[k - 1] === `--${name}`);
    if (given === undefined || isValue) return;
    const isNamed = (name: string): boolean =>
      name === given.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase();
    if (no && (valued.includes(given) || valued.some(isNamed)))
      throw new IsolevelError('bad-argument', `--${given} takes a value, so there is no --no-${given}`);
    if (switches.some(isNamed) && ![undefined, 'true', 'false'].includes(value))
      throw badArgument(`--${given}`, 'given alone, or as true or false', value);
  });
  return true;
}

/** yargs lays out a command's help before it runs, in case it fails. That takes 30 ms, and we show none then. */
function skipHelpCache(parser: object): void {
  const usage = Object(parser).getInternalMethods?.().getUsageInstance?.();
  if (usage) usage.cacheHelpMessage = (): void => undefined;
}

/** Runs the command line `args`. The outcome is left in `process.exitCode`. */
export async function run(args: string[]): Promise<void> {
  const { version } = createRequire(import.meta.url)('isolevel/package.json');
  try {
    const parser = yargs(args)
      .scriptName('isolevel')
      .locale('en')
      .parserConfiguration({ 'nargs-eats-options': true, 'dot-notation': false });
    skipHelpCache(parser);
    for (const command of COMMANDS) parser.command(command as CommandModule);
    await parser
      .demandCommand(1)
      .strict()
      .check((_, declared) => refuseMisuse(args, declared))
      .check(refuseRepeats)
      .version(version)
      .alias('help', 'h')
      .epilogue("Example:\nisolevel level --f 'peaks(x,y)' --rect=-3,3,-3,3 --levels=-6:2:8 --out peaks.svg")
      .exitProcess(false)
      .fail((message, error, usage) => {
        if (error && error.name !== 'YError') throw error;
        // yargs passes its usage object here, which its types call a parser.
        const descriptions = (usage as unknown as { getDescriptions(): Descriptions }).getDescriptions();
        throw usageError(message, args, NAMES, descriptions);
      })
      .parseAsync();
  } catch (error) {
    if (!(error instanceof IsolevelError)) throw error;
    countFromOne(error);
    process.stderr.write(`isolevel: ${hidePasswords(messageOf(error))}\n`);
    process.exitCode = BAD_INPUT;
  }
}
