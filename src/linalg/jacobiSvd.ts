/** A complex vector. */
export type Column = [re: Float64Array, im: Float64Array];

/** Jacobi's method converges quadratically, and takes about ten. */
const MAX_SWEEPS = 60;

/** aᴴb. */
function dot([ar, ai]: Column, [br, bi]: Column): [re: number, im: number] {
  let [re, im] = [0, 0];
  for (let i = 0; i < ar.length; i++) {
    re += ar[i] * br[i] + ai[i] * bi[i];
    im += ar[i] * bi[i] - ai[i] * br[i];
  }
  return [re, im];
}

const lengthOf = (a: Column): number => Math.sqrt(dot(a, a)[0]);
const divided = (a: Column, by: number): Column => a.map((part) => part.map((x) => x / by)) as Column;

function unitColumn(size: number, k: number): Column {
  const re = new Float64Array(size);
  re[k] = 1;
  return [re, new Float64Array(size)];
}

/** Turns b back by the phase, then rotates the pair. */
function rotate([ar, ai]: Column, [br, bi]: Column, cos: number, sin: number, phase: number[]): void {
  for (let i = 0; i < ar.length; i++) {
    const re = br[i] * phase[0] + bi[i] * phase[1];
    const im = bi[i] * phase[0] - br[i] * phase[1];
    br[i] = sin * ar[i] + cos * re;
    bi[i] = sin * ai[i] + cos * im;
    ar[i] = cos * ar[i] - sin * re;
    ai[i] = cos * ai[i] - sin * im;
  }
}

/** Extends orthonormal columns to `count` of them. */
function complete(basis: Column[], size: number, count: number): Column[] {
  while (basis.length < count) {
    const covered = Array.from({ length: size }, (_, i) =>
      basis.reduce((sum, [re, im]) => sum + re[i] ** 2 + im[i] ** 2, 0),
    );
    const next = unitColumn(size, covered.indexOf(Math.min(...covered)));
    for (const known of [...basis, ...basis]) {
      const [re, im] = dot(known, next);
      for (let i = 0; i < size; i++) {
        next[0][i] -= re * known[0][i] - im * known[1][i];
        next[1][i] -= re * known[1][i] + im * known[0][i];
      }
    }
    basis.push(divided(next, lengthOf(next)));
  }
  return basis;
}

/** The SVD by one-sided Jacobi, in place, on columns whose largest entry is 1 and that are no more in number than they are long. */
export function jacobiSvd(
  columns: Column[],
  size: number,
  economy: boolean,
): [U: Column[], S: number[], V: Column[]] {
  const V = columns.map((_, k) => unitColumn(columns.length, k));
  for (let sweep = 0, moved = true; moved && sweep < MAX_SWEEPS; sweep++) {
    moved = false;
    for (let q = 1; q < columns.length; q++) {
      for (let p = 0; p < q; p++) {
        const [a, b] = [lengthOf(columns[p]), lengthOf(columns[q])];
        const product = dot(columns[p], columns[q]);
        const overlap = Math.hypot(...product);
        if (Math.min(a, b) <= Number.EPSILON || overlap <= size * Number.EPSILON * a * b) continue;
        const ratio = (b * b - a * a) / (2 * overlap);
        const tan = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.hypot(1, ratio));
        const cos = 1 / Math.hypot(1, tan);
        const phase = product.map((part) => part / overlap);
        for (const matrix of [columns, V]) rotate(matrix[p], matrix[q], cos, cos * tan, phase);
        moved = true;
      }
    }
  }
  const S = columns.map(lengthOf);
  const order = S.map((_, k) => k).sort((j, k) => S[k] - S[j]);
  const U = order.filter((k) => S[k] > Number.EPSILON).map((k) => divided(columns[k], S[k]));
  return [complete(U, size, economy ? S.length : size), order.map((k) => S[k]), order.map((k) => V[k])];
}
