import { badArgument } from '../../core/errors.js';
import { type Check, wholeNumber } from '../fields.js';
import { butExpected, type Expectation, type Part } from './Part.js';

export interface ExpectedTopology extends Expectation {
  eulerCharacteristic?: number;
  boundaryLoops?: number;
}

const WORDS = [
  ['eulerCharacteristic', 'the Euler characteristic'],
  ['boundaryLoops', 'the number of boundary loops'],
] as const;

const integer: Check = (name, value) => {
  if (!Number.isInteger(value)) throw badArgument(name, 'a whole number', value);
};

export const topology: Part<ExpectedTopology> = {
  fields: (needed) => ({ eulerCharacteristic: needed(integer), boundaryLoops: needed(wholeNumber(0)) }),
  isEmpty: (expected) => WORDS.some(([key]) => expected[key] === undefined),
  faults(expected, { surface }) {
    if (!surface) return ['expected a topology, but was given no surface'];
    return WORDS.filter(([key]) => surface[key] !== expected[key]).map(
      ([key, words]) => `${words} is ${surface[key]}, ${butExpected(expected[key]!, expected)}`,
    );
  },
  record: ({ surface }) =>
    surface && { eulerCharacteristic: surface.eulerCharacteristic, boundaryLoops: surface.boundaryLoops },
};
