// Lends numbl our numerics where its own are slow, or exist only in its native addon.
import { exponential } from '../../linalg/exponential.js';
import { combine } from '../../linalg/kernels/entrywise.js';
import { multiply } from '../../linalg/kernels/multiply.js';
import type { Entries } from '../../linalg/Matrix.js';
import { nestedDissection } from '../../linalg/nestedDissection.js';
import { singularValues } from '../../linalg/singularValues.js';
import { determinant, identity, solve } from '../../linalg/solve.js';
import { solveSparse } from '../../linalg/solveSparse.js';
import type { Numbl } from '../numbl.js';
import { hypot, mixedProducts, wholePowers } from './complexElements.js';
import { asRealSystem } from './complexSparse.js';
import { complexSvd } from './complexSvd.js';
import { lengthened } from './lengthened.js';
import { longArrays } from './longArrays.js';
import { slices } from './slices.js';
import { spares } from './spares.js';
import { listEigenvalues, tridiagonal } from './spectra.js';
import { transformLines } from './transformLines.js';

/** Above that of numbl's own loop for small products. */
const PRIORITY = 400;

/** The result of svd, which is NaN unless the matrix is finite. */
function checked<Result extends { S: Float64Array }>(result: Result): Result {
  if (Number.isNaN(result.S[0])) throw new Error('svd: the matrix must not hold NaN or Inf');
  return result;
}

const product = (A: Float64Array, m: number, k: number, B: Float64Array, n: number): Float64Array =>
  multiply(A, m, k, B, n, spares.take(m * n));

function inverse(n: number, A: Entries): Entries {
  const X = solve(n, A, { re: identity(n) });
  if (X.pivotRatio === 0) throw new Error('inv: the matrix is singular');
  return X;
}

export function useKernels(numbl: Numbl): void {
  Object.assign(numbl.hooks, {
    ...{ hypot, mixedProducts, wholePowers, slices, spares, lengthened, transformLines },
    ...{ multiply, solve, determinant, exponential, listEigenvalues, tridiagonal },
    ...{ asRealSystem, solveSparse, nestedDissection },
  });
  const { numeric } = numbl.defaultHost();
  numeric.register(longArrays);
  numeric.register({
    name: 'isolevel',
    priority: PRIORITY,
    accepts: { svd: (...[, , , , withVectors]) => !withVectors },
    entries: {
      matmul: product,
      matmulComplex(ARe, AIm, m, k, BRe, BIm, n) {
        const part = (operation: '+' | '-', first: Float64Array, second: Float64Array): Float64Array => {
          const terms = { data: product(ARe, m, k, first, n), imag: product(AIm, m, k, second, n) };
          const sum = spares.take(m * n);
          combine(operation, terms.data, terms.imag, sum);
          spares.release(terms);
          return sum;
        };
        const [re, im] = [part('-', BRe, BIm), part('+', BIm, BRe)];
        return { re, im: im.every((entry) => entry === 0) ? undefined : im };
      },
      inv: (re, n) => inverse(n, { re }).re,
      invComplex: (re, im, n) => inverse(n, { re, im }) as Required<Entries>,
      svd: (A, m, n) => checked({ S: singularValues(m, n, A) }),
      svdComplex(re, im, m, n, economy, withVectors) {
        const values = checked({ S: singularValues(m, n, re, im) });
        return withVectors ? complexSvd(re, im, m, n, economy) : values;
      },
    },
  });
}
