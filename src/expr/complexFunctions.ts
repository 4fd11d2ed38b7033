// Complex arithmetic, in mathjs's values. It is written out where mathjs leaves round-off in a part that
// should be zero, or turns every infinity into one.
import type { Complex } from 'mathjs';
import { mathjs } from './mathjs.js';

export const complex = (re: number, im: number): Complex => mathjs().complex(re, im);
export const abs = (z: Complex): number => Math.hypot(z.re, z.im);
export const angle = (z: Complex): number => Math.atan2(z.im, z.re);
export const scale = (z: Complex, k: number): Complex => complex(z.re * k, z.im * k);

export function times(a: Complex, b: Complex): Complex {
  if (a.im === 0) return scale(b, a.re);
  if (b.im === 0) return scale(a, b.re);
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

export function divide(a: Complex, b: Complex): Complex {
  return b.im === 0 ? complex(a.re / b.re, a.im / b.re) : (mathjs().divide(a, b) as Complex);
}

export function power(base: Complex, exponent: Complex): Complex {
  if (exponent.im !== 0 || !Number.isSafeInteger(exponent.re)) {
    if (abs(base) === 0 && exponent.re > 0) return base;
    return mathjs().exp(times(exponent, complex(Math.log(abs(base)), angle(base))));
  }
  // Repeated squaring keeps (1i*y)^2 exactly real.
  let product = complex(1, 0);
  for (let n = Math.abs(exponent.re); n > 0; n = Math.floor(n / 2)) {
    if (n % 2 === 1) product = times(product, base);
    base = times(base, base);
  }
  return exponent.re < 0 ? divide(complex(1, 0), product) : product;
}

/** On the cuts of the real axis, mathjs takes the other side for a > 1. */
export function atanh(a: Complex): Complex {
  return a.im === 0 ? complex(Math.atanh(1 / a.re), Math.PI / 2) : mathjs().atanh(a);
}

/** MATLAB orders complex numbers by size, then by angle. */
export function compare(a: Complex, b: Complex): number {
  return abs(a) - abs(b) || angle(a) - angle(b);
}
