// Lends numbl our numerics where its own are slow, or exist only in its native addon.
import { eigenvalues } from '../../linalg/eigenvalues.js';
import { multiply } from '../../linalg/kernels/multiply.js';
import { nestedDissection } from '../../linalg/nestedDissection.js';
import { singularValues } from '../../linalg/singularValues.js';
import type { Numbl } from '../numbl.js';
import { hypot, wholePowers } from './complexElements.js';
import { asRealSystem } from './complexSparse.js';
import { complexSvd } from './complexSvd.js';
import { lengthened } from './lengthened.js';
import { slices } from './slices.js';
import { spares } from './spares.js';

/** Up to this size numbl lists eigenvalues in MATLAB's order. Beyond it, the order depends on rounding anyway. */
const LAPACK_ORDER = 75;

function checkFinite(...parts: Float64Array[]): void {
  for (const part of parts) {
    for (let k = 0; k < part.length; k++) {
      if (!Number.isFinite(part[k])) throw new Error('svd: the matrix must not hold NaN or Inf');
    }
  }
}

export function useKernels(numbl: Numbl): void {
  Object.assign(numbl.hooks, {
    hypot,
    multiply,
    slices,
    spares,
    lengthened,
    wholePowers,
    asRealSystem,
    fillOrder: nestedDissection,
  });
  numbl.defaultHost().numeric.register({
    name: 'isolevel',
    priority: 1,
    accepts: {
      svd: (...[, , , , withVectors]) => !withVectors,
      eig: (A, n, left, right, balance) =>
        n > LAPACK_ORDER && balance && !left && !right && A.every(Number.isFinite),
    },
    entries: {
      matmul: multiply,
      matmulComplex(ARe, AIm, m, k, BRe, BIm, n) {
        const [re, im] = [multiply(ARe, m, k, BRe, n), multiply(ARe, m, k, BIm, n)];
        multiply(AIm, m, k, BIm, n).forEach((entry, p) => (re[p] -= entry));
        multiply(AIm, m, k, BRe, n).forEach((entry, p) => (im[p] += entry));
        return { re, im: im.every((entry) => entry === 0) ? undefined : im };
      },
      eig(re, n) {
        const found = eigenvalues({ n, re }).reverse();
        // Of a conjugate pair, the one above the real axis comes first.
        const wi = Float64Array.from(found, ({ im }) => 0 - im);
        return { wr: Float64Array.from(found, ({ re }) => re), wi };
      },
      svd(A, m, n) {
        checkFinite(A);
        return { S: singularValues(m, n, A) };
      },
      svdComplex(re, im, m, n, economy, withVectors) {
        checkFinite(re, im);
        return withVectors ? complexSvd(re, im, m, n, economy) : { S: singularValues(m, n, re, im) };
      },
    },
  });
}
