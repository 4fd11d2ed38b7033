import { describe, IsolevelError } from '../core/errors.js';

/** `at` counts from 0; messages count from 1, as MATLAB's columns do. */
export function expressionError(text: string, at: number, fault: string): IsolevelError {
  return new IsolevelError('bad-expression', `in ${describe(text)} at position ${at + 1}: ${fault}`);
}
