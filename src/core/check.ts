import { badArgument, IsolevelError, isList } from './errors.js';
import type { Rect, Tolerance } from './types.js';

const MAX_LEVELS = 10_000;

export function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

export function checkPositive(name: string, value: unknown): number {
  if (!isFiniteNumber(value) || value <= 0) throw badArgument(name, 'a positive number', value);
  return value;
}

/** Infinity is allowed. */
export function checkNonNegative(name: string, value: unknown): number {
  if (typeof value !== 'number' || !(value >= 0)) throw badArgument(name, 'a number, at least 0', value);
  return value;
}

/** Past `limit` a value is not wrong, but too large. */
export function checkInteger(name: string, value: unknown, least: number, limit = Infinity): number {
  if (!isFiniteNumber(value) || !Number.isInteger(value) || value < least) {
    throw badArgument(name, `a whole number, at least ${least}`, value);
  }
  if (value > limit) throw new IsolevelError('too-large', `${name} is ${value}; the limit is ${limit}`);
  return value;
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw badArgument(name, 'true or false', value);
  return value;
}

/** A function that may be left out. */
export function checkCallback<Callback>(name: string, value: unknown): Callback | undefined {
  if (value !== undefined && typeof value !== 'function') throw badArgument(name, 'a function', value);
  return value as Callback | undefined;
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (!choices.includes(value as T)) {
    throw badArgument(name, `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`, value);
  }
  return value as T;
}

/** Checks that `value` is an object with no key outside `known`. */
export function checkOptions<Key extends string>(
  name: string,
  value: unknown,
  known: readonly Key[],
): Partial<Record<Key, unknown>> {
  if (typeof value !== 'object' || value === null || isList(value))
    throw badArgument(name, 'an object', value);
  for (const key of Object.keys(value)) {
    if (known.includes(key as Key)) continue;
    throw new IsolevelError(
      'unknown-option',
      `unknown option ${JSON.stringify(key)} in ${name}; the options are ${known.join(', ')}`,
    );
  }
  return value;
}

export function checkRect(name: string, value: unknown): Rect {
  const sides = isList(value) && value.length === 4 ? Array.from(value) : [];
  if (sides.length !== 4 || !sides.every(isFiniteNumber)) {
    throw badArgument(name, 'four finite numbers [xmin, xmax, ymin, ymax]', value);
  }
  const [xmin, xmax, ymin, ymax] = sides;
  if (!(xmin < xmax && ymin < ymax)) {
    throw badArgument(name, '[xmin, xmax, ymin, ymax] with xmin < xmax and ymin < ymax', value);
  }
  if (!Number.isFinite(xmax - xmin + (ymax - ymin)))
    throw badArgument(name, 'of finite width and height', value);
  return [xmin, xmax, ymin, ymax];
}

/** One positive number for both axes, or one for each. */
export function checkPerAxis(name: string, value: unknown): Tolerance {
  const [x, y] = isList(value) && value.length === 2 ? Array.from(value) : [value, value];
  if (!isFiniteNumber(x) || !isFiniteNumber(y) || x <= 0 || y <= 0) {
    throw badArgument(name, 'a positive number, or one for each axis', value);
  }
  return [x, y];
}

export function checkLevelCount(name: string, count: number): void {
  if (count > MAX_LEVELS) {
    throw new IsolevelError('too-large', `${name} asks for ${count} levels; the limit is ${MAX_LEVELS}`);
  }
}

/** One level or a list, returned in rising order without repeats. */
export function checkLevels(name: string, value: unknown): number[] {
  if (isList(value)) checkLevelCount(name, value.length);
  const levels = isList(value) ? Array.from(value) : [value];
  if (!levels.every(isFiniteNumber)) throw badArgument(name, 'a finite number or a list of them', value);
  return [...new Set(levels)].sort((a, b) => a - b);
}
