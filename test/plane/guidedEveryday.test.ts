import { testEverydayFunctions } from '../support/guidedOnEveryday.js';
import { testVariedFunctions } from '../support/guidedOnVaried.js';

// The costlier ones are in test/slow.
testEverydayFunctions([
  [1, 3, [], 1100],
  [2, 3, [], 1000],
  [4, 3, ['discontinuity'], 850],
  [8, 1, [], 109 + 5 * 25],
  [9, 3, [], 800],
  [12, 2, [], 400],
  [13, 1, ['noise'], 500],
  [14, 3, [], 130],
  [15, 7, [], 150],
  [16, 1, [], 130],
]);
testVariedFunctions(0, 8);
