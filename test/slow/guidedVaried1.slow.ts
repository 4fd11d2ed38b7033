import { testVariedFunctions } from '../support/guidedOnVaried.js';

// GUIDED_FUNCTIONS=5000 asks for a longer run, which takes about half an hour of processor time.
const half = Number(process.env.GUIDED_FUNCTIONS ?? 240) / 2;
testVariedFunctions(0, half);
