import { type Complex, type Matrix, zeros } from './Matrix.js';

/** A scaling must shrink a row and its column to this share, which makes the sweeps end. */
const WORTHWHILE = 0.95;
/** Bounds one scaling, so that its factor is finite. Later sweeps do the rest. */
const MAX_STEP_EXPONENT = 256;

/**
 * Splits off the eigenvalues that a permutation exposes, and scales a copy of the remaining block
 * by powers of two until its rows and columns have like norms (Parlett and Reinsch, 1969).
 */
export function balance(A: Matrix): { isolated: Complex[]; core: Matrix } {
  const { n, re, im } = A;
  const coupled = coupledIndices(A);
  const isolated: Complex[] = [];
  const kept: number[] = [];
  for (let i = 0; i < n; i++) {
    if (coupled[i]) kept.push(i);
    else isolated.push({ re: re[i * n + i], im: im ? im[i * n + i] : 0 });
  }
  const core = zeros(
    kept.length,
    im?.some((value) => value !== 0),
  );
  let p = 0;
  for (const i of kept) {
    for (const j of kept) {
      if (im && core.im) core.im[p] = im[i * n + j];
      core.re[p++] = re[i * n + j];
    }
  }
  while (evenOut(core));
  return { isolated, core };
}

/** The scalings alone: A = D·balanced·D⁻¹, where D has `scales` on its diagonal. */
export function scaleEvenly({ n, re, im }: Matrix): { balanced: Matrix; scales: Float64Array } {
  const balanced = { n, re: re.slice(), im: im?.slice() };
  const scales = new Float64Array(n).fill(1);
  while (evenOut(balanced, scales));
  return { balanced, scales };
}

/** Marks the indices left once all with an empty row or column, off the diagonal, are struck out. */
function coupledIndices({ n, re, im }: Matrix): Uint8Array {
  const links = (i: number, j: number): boolean => i !== j && (re[i * n + j] !== 0 || !!im?.[i * n + j]);
  const inRow = new Int32Array(n);
  const inColumn = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      if (!links(i, j)) continue;
      inRow[i]++;
      inColumn[j]++;
    }
  }
  const coupled = new Uint8Array(n).fill(1);
  for (let changed = true; changed;) {
    changed = false;
    for (let i = 0; i < n; i++) {
      if (!coupled[i] || (inRow[i] > 0 && inColumn[i] > 0)) continue;
      coupled[i] = 0;
      changed = true;
      for (let j = 0; j < n; j++) {
        if (links(i, j)) inColumn[j]--;
        if (links(j, i)) inRow[j]--;
      }
    }
  }
  return coupled;
}

/** One sweep of scalings. Tells whether any was made. */
function evenOut({ n, re, im }: Matrix, scales?: Float64Array): boolean {
  const parts = im ? [re, im] : [re];
  let changed = false;
  for (let i = 0; i < n; i++) {
    // The diagonal counts, or a nearly triangular matrix would be scaled far for no gain.
    let row = 0;
    let column = 0;
    for (const a of parts) {
      for (let j = 0; j < n; j++) {
        row += Math.abs(a[i * n + j]);
        column += Math.abs(a[j * n + i]);
      }
    }
    if (row === 0 || column === 0) continue;
    const exponent = Math.round((Math.log2(row) - Math.log2(column)) / 2);
    const factor = 2 ** Math.max(-MAX_STEP_EXPONENT, Math.min(MAX_STEP_EXPONENT, exponent));
    if (!(column * factor + row / factor < WORTHWHILE * (column + row))) continue;
    changed = true;
    if (scales) scales[i] *= factor;
    for (const a of parts) {
      for (let j = 0; j < n; j++) {
        if (j === i) continue;
        a[i * n + j] /= factor;
        a[j * n + i] *= factor;
      }
    }
  }
  return changed;
}
