// The checks from which a golden file's fields are described.
import { checkInteger, checkOptions, isFiniteNumber } from '../core/check.js';
import { badArgument } from '../core/errors.js';

export type Check = (name: string, value: unknown) => unknown;

export const optional =
  (check: Check): Check =>
  (name, value) =>
    value === undefined || check(name, value);

/** For a field that is checked where it is used. */
export const unchecked: Check = () => {};

export const wholeNumber =
  (least: number): Check =>
  (name, value) =>
    checkInteger(name, value, least);

export const text: Check = (name, value) => {
  if (typeof value !== 'string' || value.trim() === '') throw badArgument(name, 'some text', value);
};

const notes: Check = (name, value) => {
  if (![value].flat().every((line) => typeof line === 'string')) {
    throw badArgument(name, 'text, or a list of lines', value);
  }
};

export const checkAllowance: Check = (name, value) => {
  if (!isFiniteNumber(value) || value < 0 || value >= 1) {
    throw badArgument(name, 'a share, from 0 to below 1 (0.01 is 1%)', value);
  }
};

/** An unknown field is refused, since a misspelt one would switch its check off in silence. */
export function checkFields(name: string, value: unknown, fields: Record<string, Check>): void {
  const checks = { ...fields, notes: optional(notes) };
  const given = checkOptions(name || 'the file', value, Object.keys(checks));
  for (const [key, check] of Object.entries(checks)) check(name ? `${name}.${key}` : key, given[key]);
}

export function fieldOf(name: string, value: unknown, key: string): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value))
    throw badArgument(name, 'an object', value);
  return (value as Record<string, unknown>)[key];
}
