import { checkBoolean, checkChoice, checkInteger, checkOptions, checkPositive } from '../../core/check.js';
import { badArgument } from '../../core/errors.js';

export interface CommandOptions {
  /** The program and its arguments. x and y replace `{x}` and `{y}`, or else are appended. */
  command: readonly string[];
  /** Keeps the program alive, and writes it a line `x y` for each point. */
  persistent?: boolean;
  /** Seconds allowed for each try at a point. No limit by default. */
  timeout?: number;
  /** Further tries after a failure. Default 0. */
  retries?: number;
  /** What happens when every try at a point has failed. Default 'stop'. */
  onFailure?: 'stop' | 'nan';
  /** The folder that the program runs in. */
  cwd?: string;
}

/** `${x}` is left alone: it is a variable in a shell script. */
const PLACEHOLDER = /(?<!\$)\{([xy])\}/g;

export function checkCommandOptions(value: unknown): CommandOptions {
  const known = ['command', 'persistent', 'timeout', 'retries', 'onFailure', 'cwd'] as const;
  const given = checkOptions('f', value, known);
  const { command, persistent = false, timeout, retries = 0, onFailure = 'stop', cwd } = given;
  if (!Array.isArray(command) || !command[0] || !Array.from(command).every(isWord)) {
    throw badArgument('command', "a list of strings, such as ['python3', 'model.py']", command);
  }
  if (cwd !== undefined && !isWord(cwd)) throw badArgument('cwd', "a folder's path", cwd);
  if (!persistent && placeholdersIn(command) === 1) {
    throw badArgument('command', 'written with both {x} and {y}, or with neither', command);
  }
  return {
    command: [...command],
    persistent: checkBoolean('persistent', persistent),
    timeout: timeout === undefined ? undefined : checkPositive('timeout', timeout),
    retries: checkInteger('retries', retries, 0),
    onFailure: checkChoice('onFailure', onFailure, ['stop', 'nan'] as const),
    cwd,
  };
}

/** The command that evaluates one point. */
export function commandAt(command: readonly string[], x: number, y: number): string[] {
  if (placeholdersIn(command) === 0) return [...command, exactText(x), exactText(y)];
  return command.map((word) => word.replace(PLACEHOLDER, (_, name) => exactText(name === 'x' ? x : y)));
}

/** The shortest text that reads back as the same double. */
export function exactText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

function placeholdersIn(command: readonly string[]): number {
  return new Set(command.join(' ').match(PLACEHOLDER)).size;
}

function isWord(value: unknown): value is string {
  return typeof value === 'string' && !value.includes('\0');
}
