/** Rows of unit length that are closer than this to dependence have no null space worth the name. */
const RANK_TOLERANCE = 1e-11;

export interface RowFactors {
  /** An orthonormal basis of the null space. The rows followed by these have a positive determinant. */
  nullSpace: number[][];
  /** The columns of the pseudo-inverse, Q1·R⁻ᵀ. */
  inverse: number[][];
}

/**
 * Householder's QR factorisation of Aᵀ, for a wide matrix A given by rows, which it overwrites.
 * The scale of a row does not matter. Returns undefined if A is not finite or lacks full rank.
 */
export function qr(rows: number[][]): RowFactors | undefined {
  const m = rows.length;
  const n = rows[0].length;
  const scales = rows.map(equilibrate);
  const diagonal: number[] = [];
  let sign = 1;
  for (let k = 0; k < m; k++) {
    const row = rows[k];
    let sum = 0;
    for (let i = k; i < n; i++) sum += row[i] * row[i];
    const norm = Math.sqrt(sum);
    if (!(norm > RANK_TOLERANCE)) return undefined;
    diagonal.push(row[k] > 0 ? -norm : norm);
    // A reflection has determinant -1.
    if (diagonal[k] > 0) sign = -sign;
    const factor = 1 / Math.sqrt(norm * (norm + Math.abs(row[k])));
    row[k] -= diagonal[k];
    for (let i = k; i < n; i++) row[i] *= factor;
    for (let j = k + 1; j < m; j++) reflect(rows[j], row, k);
  }

  const columns = rows[0].map((_, j) => {
    const column = rows[0].map(() => 0);
    if (j >= m) column[j] = j === m ? sign : 1;
    else {
      for (let i = j; i < m; i++) {
        let sum = i === j ? 1 / scales[j] : 0;
        for (let k = j; k < i; k++) sum -= rows[i][k] * column[k];
        column[i] = sum / diagonal[i];
      }
    }
    for (let k = m - 1; k >= 0; k--) reflect(column, rows[k], k);
    return column;
  });
  return { nullSpace: columns.slice(m), inverse: columns.slice(0, m) };
}

/** Divides a row by its largest entry, and returns that. */
function equilibrate(row: number[]): number {
  let largest = 0;
  for (const entry of row) largest = Math.max(largest, Math.abs(entry));
  for (let i = 0; i < row.length; i++) row[i] /= largest;
  return largest;
}

function reflect(x: number[], mirror: number[], from: number): void {
  let sum = 0;
  for (let i = from; i < x.length; i++) sum += mirror[i] * x[i];
  for (let i = from; i < x.length; i++) x[i] -= sum * mirror[i];
}
