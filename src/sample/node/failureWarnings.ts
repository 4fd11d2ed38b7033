import type { Warning } from '../../core/types.js';

/** The warning, if any, that `count` failures of f were taken as NaN. `first` is the message of the first. */
export function failureWarnings(count: number, first: string = ''): Warning[] {
  if (count === 0) return [];
  const failed = count === 1 ? '1 evaluation failed and was' : `${count} evaluations failed and were`;
  return [{ code: 'failed-evaluations', message: `${failed} taken as NaN. The first: ${first}` }];
}
