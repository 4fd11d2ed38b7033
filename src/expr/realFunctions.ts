// Real functions that JavaScript lacks, or defines differently from MATLAB.
import { mathjs } from './mathjs.js';

export const round = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));

export const power = (x: number, y: number): number =>
  x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y;

/** So that mod(0.3, 0.1) is 0, a quotient within round-off of a whole number counts as whole. */
function dividesNearly(x: number, y: number): boolean {
  const quotient = x / y;
  return !Number.isInteger(y) && Math.abs(quotient - round(quotient)) < Number.EPSILON * Math.abs(quotient);
}

export const rem = (x: number, y: number): number => (dividesNearly(x, y) ? 0 : x % y);

export function mod(x: number, y: number): number {
  if (y === 0) return x;
  const rest = rem(x, y);
  return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest;
}

/** The sine of `x` half turns, exact at multiples of a quarter turn. */
export function sinpi(x: number): number {
  const whole = round(x);
  return (whole % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x - whole)) + 0;
}

export const cospi = (x: number): number => sinpi(0.5 - Math.abs(x % 2));

export function nthroot(x: number, n: number): number {
  if (x < 0) return Math.abs(n % 2) === 1 ? -nthroot(-x, n) : NaN;
  const root = x ** (1 / n);
  return Math.round(root) ** n === x ? Math.round(root) : root;
}

/** The distance from |x| to the next larger number. */
export function spacing(x: number): number {
  if (!Number.isFinite(x)) return NaN;
  const exponent = Math.floor(Math.log2(Math.abs(x)));
  return Math.max(2 ** (exponent - (2 ** exponent > Math.abs(x) ? 53 : 52)), Number.MIN_VALUE);
}

export function gamma(x: number): number {
  if (!Number.isFinite(x)) return x > 0 ? x : NaN;
  if (x > 171.7 || (x <= 0 && Number.isInteger(x))) return Infinity;
  return x < 0 ? Math.PI / (sinpi(x) * gamma(1 - x)) : mathjs().gamma(x);
}

export function gammaln(x: number): number {
  if (!(x >= 0)) return NaN;
  // mathjs's lgamma is the less accurate, so it serves only where gamma overflows.
  const value = gamma(x);
  return value < Infinity ? Math.log(value) : mathjs().lgamma(x);
}

export const erf = (x: number): number => (Number.isNaN(x) ? x : mathjs().erf(x));

/** Enough for full precision from x = 2 on. */
const FRACTION_TERMS = 80;

/** In the tail 1 - erf(x) cancels, so Laplace's continued fraction takes over. */
export function erfc(x: number): number {
  if (!(x >= 2)) return 1 - erf(x);
  let fraction = x;
  for (let k = FRACTION_TERMS; k > 0; k--) fraction = x + k / 2 / fraction;
  return Math.exp(-x * x) / (Math.sqrt(Math.PI) * fraction);
}

export function peaks(x: number, y: number): number {
  const bump = (u: number, v: number): number => Math.exp(-u * u - v * v);
  return 3 * (1 - x) ** 2 * bump(x, y + 1) - 10 * (x / 5 - x ** 3 - y ** 5) * bump(x, y) - bump(x + 1, y) / 3;
}
