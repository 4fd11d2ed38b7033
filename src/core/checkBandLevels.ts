import { checkLevelCount } from './check.js';
import { badArgument, isList } from './errors.js';

/** The bounds of bands: rising, without repeats, and at least two. The outermost may be infinite. */
export function checkBandLevels(name: string, value: unknown): number[] {
  if (isList(value)) checkLevelCount(name, value.length);
  const levels = isList(value) ? [...new Set(Array.from(value))] : [];
  if (levels.length < 2 || !levels.every((level) => typeof level === 'number' && !Number.isNaN(level))) {
    throw badArgument(
      name,
      'a list of at least two different numbers, such as [0, 1] or [0, Infinity]',
      value,
    );
  }
  return (levels as number[]).sort((a, b) => a - b);
}
