// The three examples of Brodzik and Rheinboldt (1994), section 5.
import { CENTRE, DIMENSION, NU } from '../golden/arch.mjs';

type Range = [min: number, max: number];
const ANY: Range = [-Infinity, Infinity];

export const CUT_SPHERE = {
  f: 'x^2 + y^2 + z^2 - 1',
  start: [0, 0, 1],
  step: 0.3,
  halfSpaces: [{ normal: [0, 0, 1], point: [0, 0, -0.8] }],
};

export const TROUGH = {
  f: 'z*(4^2*z^2*(0.25^2 - z^2) - x^2) + 5e-5',
  start: [0, 0, 0.25],
  step: 0.03,
  bounds: [
    [-0.15, 0.15],
    [-0.14, 0.14],
    [-1, 1],
  ] as Range[],
};

/** The paper's range of ν, as scaled in the model. */
export const ARCH_NU: Range = [-0.8, 0.6];

/** Bounds on x_c and on the scaled ν alone. */
export function archBounds(centre: Range, nu: Range): Range[] {
  return new Array<Range>(DIMENSION).fill(ANY).with(CENTRE, centre).with(NU, nu);
}
