import { testRandomFunctions } from '../support/guidedOnRandom.js';

testRandomFunctions(40, 120);
