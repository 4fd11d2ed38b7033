import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IsolevelError } from '../../src/core/errors.js';
import { damaged } from '../support/damage.js';
import { CASES } from './planeCases.js';

const RUNS = 25;

test.each(CASES)(
  '$name gives a valid result or an IsolevelError (case %#)',
  async ({ run, valid, check }) => {
    check(await run(...valid), valid);
    await fc.assert(
      fc.asyncProperty(damaged(valid), async (args) => {
        let result;
        try {
          result = await run(...args);
        } catch (error) {
          expect(error).toBeInstanceOf(IsolevelError);
          expect(error.message).not.toMatch(/\n|\[object /);
          return;
        }
        check(result, args);
      }),
      { numRuns: RUNS, endOnFailure: true },
    );
  },
);
