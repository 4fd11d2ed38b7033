// Gaussian elimination on a few columns or rows. Products do the rest.

/** y −= x·f, for `count` entries of x and y, and the one number at f. */
@inline function subtractMultiple(count: i32, y: usize, x: usize, f: usize, apart: usize): void {
  const p = v128.load64_splat(f), q = v128.load64_splat(f + apart), end = y + 8 * (count & ~1);
  if (apart == 0) {
    for (; y < end; y += 16, x += 16) v128.store(y, minus(v128.load(y), v128.load(x), p));
    if (count & 1) store<f64>(y, at(y) - at(x) * at(f));
    return;
  }
  for (; y < end; y += 16, x += 16) {
    const re = v128.load(x), im = v128.load(x + apart);
    v128.store(y, f64x2.sub(v128.load(y), minus(f64x2.mul(re, p), im, q)));
    v128.store(y + apart, f64x2.sub(v128.load(y + apart), plus(f64x2.mul(re, q), im, p)));
  }
  if (count & 1) {
    const re = at(x), im = at(x + apart);
    store<f64>(y, at(y) - (re * at(f) - im * at(f + apart)));
    store<f64>(y + apart, at(y + apart) - (re * at(f + apart) + im * at(f)));
  }
}

/** A true division of `count` entries, not a product with the reciprocal, so that equal rows cancel exactly. */
@inline function divide(count: i32, x: usize, pivot: usize, apart: usize): void {
  const end = x + 8 * count;
  const size = apart == 0 ? 0 : max(abs(at(pivot)), abs(at(pivot + apart)));
  if (size == 0) {
    for (; x < end; x += 8) store<f64>(x, at(x) / at(pivot));
    return;
  }
  const c = at(pivot) / size, d = at(pivot + apart) / size, square = c * c + d * d;
  for (; x < end; x += 8) {
    const a = at(x) / size, b = at(x + apart) / size;
    store<f64>(x, (a * c + b * d) / square);
    store<f64>(x + apart, (b * c - a * d) / square);
  }
}

/** Swaps each row k from `first` up to `end` with the row that `swaps` gives for it, in n columns. */
export function swapRows(first: i32, end: i32, n: i32, a: usize, stride: usize, apart: usize, swaps: usize): void {
  for (let k = first; k < end; k++) {
    const other = <i32>at(swaps + 8 * k);
    if (other == k) continue;
    for (let j = 0, p = a + 8 * k, q = a + 8 * other; j < n; j++, p += stride, q += stride) {
      const re = at(p), im = at(p + apart);
      store<f64>(p, at(q));
      store<f64>(q, re);
      if (apart == 0) continue;
      store<f64>(p + apart, at(q + apart));
      store<f64>(q + apart, im);
    }
  }
}

/** Factors the columns from `first` up to `end` of a matrix of m rows, with pivots from the first `candidates` rows. */
export function eliminate(first: i32, end: i32, m: i32, candidates: i32, a: usize, stride: usize, apart: usize, swaps: usize): void {
  for (let k = first; k < end; k++) {
    const column = a + k * stride, pivot = column + 8 * k;
    let best = k, most: f64 = 0;
    for (let i = k; i < candidates; i++) {
      const size = abs(at(column + 8 * i)) + (apart == 0 ? 0 : abs(at(column + apart + 8 * i)));
      if (size > most) { most = size; best = i; }
    }
    store<f64>(swaps + 8 * k, best);
    swapRows(k, k + 1, end - first, a + first * stride, stride, apart, swaps);
    if (at(pivot) == 0 && at(pivot + apart) == 0) continue;
    divide(m - k - 1, pivot + 8, pivot, apart);
    for (let j = k + 1, f = pivot + stride; j < end; j++, f += stride) subtractMultiple(m - k - 1, f + 8, pivot + 8, f, apart);
  }
}

/** B = T⁻¹·B for n columns of B. T is the upper triangle of a matrix of m×m, or its lower one with ones on the diagonal. */
export function substitute(m: i32, n: i32, t: usize, b: usize, stride: usize, apart: usize, isUpper: bool): void {
  for (let turn = 0; turn < m; turn++) {
    const k = isUpper ? m - 1 - turn : turn, column = t + k * stride;
    for (let j = 0, x = b + 8 * k; j < n; j++, x += stride) {
      if (isUpper) {
        divide(1, x, column + 8 * k, apart);
        subtractMultiple(k, x - 8 * k, column, x, apart);
      } else {
        subtractMultiple(m - 1 - k, x + 8, column + 8 * k + 8, x, apart);
      }
    }
  }
}

/** Adds entry (i, j) of the packed m×n matrix at b to entry (slots[i], slots[j]) of A. */
export function addScattered(m: i32, n: i32, b: usize, slots: usize, a: usize, stride: usize): void {
  for (let j = 0; j < n; j++) {
    const column = a + stride * <i32>at(slots + 8 * j);
    for (let i = 0; i < m; i++, b += 8) {
      const p = column + 8 * <i32>at(slots + 8 * i);
      store<f64>(p, at(p) + at(b));
    }
  }
}
