import { type ErrorCode, IsolevelError } from '../../core/errors.js';

/** What one file may hold. A few compressed bytes can declare far more than a machine has. */
export const LIMITS = {
  /** Of the file itself, and of all its variables once inflated. */
  bytes: 1_000_000_000,
  /** 10000 × 10000, which is 800 MB of doubles. */
  numbers: 100_000_000,
  /** Each cell and field is an array, and takes some hundred bytes however small it is. */
  arrays: 1_000_000,
};

/** Far beyond real data, and far within the call stack. */
const MAX_DEPTH = 100;
export const MAX_DIMENSIONS = 64;

export type Fail = (fault: string, code?: ErrorCode) => never;

/** Raises errors about one place, such as "a.mat, byte 128". */
export function failAt(place: string): Fail {
  return (fault, code = 'bad-file') => {
    throw new IsolevelError(code, `${place}: ${fault}`);
  };
}

/** Adds up what a file declares. Each amount is spent before it is allocated. */
export class Budget {
  private readonly spent = { bytes: 0, numbers: 0, arrays: 0 };

  spend(what: keyof typeof LIMITS, amount: number, fail: Fail): void {
    const total = (this.spent[what] += amount);
    if (total <= LIMITS[what]) return;
    fail(`the file declares ${total} ${what} so far; the limit is ${LIMITS[what]}`, 'too-large');
  }
}

export function checkDepth(depth: number, fail: Fail): void {
  if (depth > MAX_DEPTH) fail(`cells and structs nest deeper than the limit of ${MAX_DEPTH}`, 'too-large');
}
