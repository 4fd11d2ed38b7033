import { messageOf } from '../../../core/errors.js';
import { define } from '../support/Call.js';

/** A singular matrix gives a warning and Inf, and a nearly singular one a warning. */
export const inv = define('inv', [1, 1], (call) => {
  const { job } = call;
  const [A] = call.args;
  const shape = job.numbl.valueShape(A);
  if (shape.every((length) => length === 0)) return A;
  let X;
  try {
    [X] = job.original('inv', [A]);
  } catch (error) {
    if (!messageOf(error).includes('singular')) throw error;
    job.warn('MATLAB:singularMatrix', 'Matrix is singular to working precision.');
    return call.value({ shape, re: new Float64Array(shape[0] ** 2).fill(Infinity) });
  }
  const [size, sizeOfInverse] = [A, X].map((matrix) =>
    job.numbl.toNumber(job.original('norm', [matrix, 1])[0]),
  );
  const rcond = 1 / (size * sizeOfInverse);
  if (rcond < Number.EPSILON) {
    const written = job.numbl.sprintfFormat('%e', [rcond]);
    job.warn(
      'MATLAB:nearlySingularMatrix',
      `Matrix is close to singular or badly scaled. Results may be inaccurate. RCOND = ${written}.`,
    );
  }
  return X;
});
