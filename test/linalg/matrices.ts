import { zeros } from '../../src/linalg/Matrix.js';

export function build(n, re, im?) {
  const A = zeros(n, !!im);
  for (let p = 0; p < n * n; p++) {
    A.re[p] = re(Math.floor(p / n), p % n);
    if (im) A.im[p] = im(Math.floor(p / n), p % n);
  }
  return A;
}

export function scattered(n, isComplex) {
  let state = n + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2 ** 30 - 1;
  return build(n, next, isComplex ? next : undefined);
}

/** HAH for a dense reflector H: the same eigenvalues and singular values, without the structure. */
export function disguised({ n, re, im }) {
  const h = (i, j) => +(i === j) - 2 / n;
  const sum = (term) => Array.from({ length: n }, (_, k) => term(k)).reduce((a, b) => a + b);
  const both = (a) => {
    const left = build(n, (i, j) => sum((k) => h(i, k) * a[k * n + j])).re;
    return (i, j) => sum((k) => left[i * n + k] * h(k, j));
  };
  return build(n, both(re), im && both(im));
}
