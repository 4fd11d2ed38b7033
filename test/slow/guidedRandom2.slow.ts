import { testRandomFunctions } from '../support/guidedOnRandom.js';

testRandomFunctions(120, 200);
