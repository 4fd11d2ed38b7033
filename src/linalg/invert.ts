/** A difference this small beside its terms is rounding error, and counts as zero, so that ties are seen. */
export const CANCELLED = 1e-12;

/** `row -= factor * other`, where what cancels becomes exactly zero. */
export function subtractMultiple(row: Float64Array, factor: number, other: Float64Array): void {
  if (factor === 0) return;
  for (let k = 0; k < row.length; k++) {
    const difference = row[k] - factor * other[k];
    row[k] = Math.abs(difference) <= CANCELLED * Math.abs(row[k]) ? 0 : difference;
  }
}

/**
 * The rows of the inverse and the sign of the determinant, or undefined for a singular matrix. Gauss-Jordan
 * elimination, with complete pivoting on scaled rows: the rows' units have no effect.
 */
export function invert(columns: readonly Float64Array[]): { rows: Float64Array[]; sign: number } | undefined {
  const n = columns.length;
  const work = columns.map((_, i) => {
    const row = new Float64Array(2 * n);
    const size = columns.reduce((most, column) => Math.max(most, Math.abs(column[i])), 0);
    columns.forEach((column, k) => (row[k] = column[i] / size));
    row[n + i] = 1 / size;
    return row;
  });
  const pivotColumns: number[] = [];
  let sign = 1;
  for (let done = 0; done < n; done++) {
    let [best, p, q] = [0, 0, 0];
    for (let i = done; i < n; i++) {
      for (let k = 0; k < n; k++) {
        // A tie goes to the later row: the row of ones, which comes first, would spread a huge value.
        if (Math.abs(work[i][k]) >= best) [best, p, q] = [Math.abs(work[i][k]), i, k];
      }
    }
    if (best === 0) return undefined;
    const row = work[p];
    const pivot = row[q];
    [work[p], work[done]] = [work[done], row];
    const swaps = (p === done ? 0 : 1) + pivotColumns.filter((column) => column > q).length;
    sign *= Math.sign(pivot) * (-1) ** swaps;
    pivotColumns.push(q);
    for (let k = 0; k < 2 * n; k++) row[k] /= pivot;
    for (const other of work) if (other !== row) subtractMultiple(other, other[q], row);
  }
  return { rows: columns.map((_, k) => work[pivotColumns.indexOf(k)].slice(n)), sign };
}
