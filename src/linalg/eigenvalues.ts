import { balance } from './balance.js';
import { complexQr } from './complexQr.js';
import { hessenberg } from './hessenberg.js';
import { checkFinite, type Complex, type Matrix, normalize } from './Matrix.js';
import { realQr } from './realQr.js';

/** All eigenvalues, in no set order. Those of a real matrix are real or come in exactly conjugate pairs. */
export function eigenvalues(A: Matrix): Complex[] {
  checkFinite(A);
  const { isolated, core } = balance(A);
  const unit = normalize(core);
  hessenberg(core);
  const found = hessenbergEigenvalues(core);
  return isolated.concat(found.map(({ re, im }) => ({ re: re * unit, im: im * unit })));
}

function hessenbergEigenvalues({ n, re, im }: Matrix): Complex[] {
  if (!im) return realQr({ n, re });
  complexQr({ n, re, im }, false);
  return Array.from({ length: n }, (_, i) => ({ re: re[i * n + i], im: im[i * n + i] }));
}
