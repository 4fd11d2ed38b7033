// One step of each iteration for eigenvalues and singular values. The Hessenberg matrices are n×n, at address 0, row by row.

// As in LAPACK, a sweep starts at the lowest row where two small entries below the diagonal let it. That decides the
// order in which the eigenvalues come out.

/** Francis's double step on rows lo … hi, with a shift and its conjugate. */
export function realSweep(n: i32, lo: i32, hi: i32, shiftRe: f64, shiftIm: f64): void {
  const down: usize = 8 * n;
  let first = hi - 2, x: f64, y: f64, z: f64;
  for (; ; first--) {
    const top: usize = 8 * (first * n + first), next = top + down + 8, gap = at(top) - shiftRe, below = at(top + down);
    x = gap * gap + shiftIm * shiftIm + at(top + 8) * below;
    y = below * (gap + (at(next) - shiftRe));
    z = below * at(next + down);
    if (first == lo) break;
    const nearby = abs(at(top - down - 8)) + abs(at(top)) + abs(at(next));
    if (abs(at(top - 8)) * (abs(y) + abs(z)) < f64.EPSILON * abs(x) * nearby) break;
  }
  for (let k = first; k < hi; k++) {
    const three = k < hi - 1, bulge: usize = 8 * (k * n + k - 1);
    if (k > first) {
      x = at(bulge);
      y = at(bulge + down);
      z = three ? at(bulge + 2 * down) : 0;
    }
    if (y == 0 && z == 0) continue;
    const size = abs(x) + abs(y) + abs(z);
    x /= size; y /= size; z /= size;
    const norm = (x < 0 ? -1.0 : 1.0) * sqrt(x * x + y * y + z * z);
    if (k > first) {
      store<f64>(bulge, -norm * size);
      store<f64>(bulge + down, 0);
      if (three) store<f64>(bulge + 2 * down, 0);
    }
    const tau = (x + norm) / norm, v = y / (x + norm), w = z / (x + norm);
    if (k == first && k > lo) store<f64>(bulge, at(bulge) * (1 - tau));
    reflect(bulge + 8, hi - k + 1, 8, down, three, tau, v, w);
    reflect(8 * (lo * n + k), min(k + 3, hi) - lo + 1, down, 8, three, tau, v, w);
  }
}

/** The same for one complex shift. The imaginary parts follow the real ones. With `whole`, all rows and columns take part. */
export function complexSweep(n: i32, lo: i32, hi: i32, shiftRe: f64, shiftIm: f64, whole: bool): void {
  const down: usize = 8 * n, apart = down * n, firstRow = whole ? 0 : lo, lastColumn = whole ? n - 1 : hi;
  let first = hi - 1;
  for (; first > lo; first--) {
    const top: usize = 8 * (first * n + first), gap = abs(at(top) - shiftRe) + abs(at(top + apart) - shiftIm);
    const nearby = abs(at(top)) + abs(at(top + apart)) + abs(at(top + down + 8)) + abs(at(top + down + 8 + apart));
    const beside = modulus(at(top - 8), at(top - 8 + apart)) * modulus(at(top + down), at(top + down + apart));
    if (beside < f64.EPSILON * gap * nearby) break;
  }
  for (let k = first; k < hi; k++) {
    const diagonal: usize = 8 * (k * n + k), p = k > first ? diagonal - 8 : diagonal;
    const xr = k > first ? at(p) : at(p) - shiftRe, xi = k > first ? at(p + apart) : at(p + apart) - shiftIm;
    const yr = at(p + down), yi = at(p + down + apart);
    if (yr == 0 && yi == 0) continue;
    const head = modulus(xr, xi), norm = modulus(head, modulus(yr, yi));
    const hasPhase = head > norm * (f64.EPSILON * f64.EPSILON * f64.EPSILON * f64.EPSILON);
    const phaseRe = hasPhase ? xr / head : 1, phaseIm = hasPhase ? xi / head : 0;
    const c = head / norm, sr = (phaseRe * yr + phaseIm * yi) / norm, si = (phaseIm * yr - phaseRe * yi) / norm;
    if (k > first) {
      storeComplex(p, apart, phaseRe * norm, phaseIm * norm);
      storeComplex(p + down, apart, 0, 0);
    } else if (k > lo) {
      storeComplex(p - 8, apart, c * at(p - 8), c * at(p - 8 + apart));
    }
    rotate(diagonal, lastColumn - k + 1, 8, down, apart, c, sr, si);
    rotate(8 * (firstRow * n + k), min(k + 2, hi) - firstRow + 1, down, 8, apart, c, sr, -si);
  }
}

/** Applies I − τuuᵀ, u = (1, v, w), to `count` triples or pairs `step` bytes apart, with entries `across` apart. */
@inline function reflect(p: usize, count: i32, step: usize, across: usize, three: bool, tau: f64, v: f64, w: f64): void {
  const tau2 = f64x2.splat(tau), v2 = f64x2.splat(v), w2 = f64x2.splat(w);
  for (; three && count > 1; count -= 2, p += 2 * step) {
    const q = p + across, r = q + across;
    const a = loadPair(p, step), b = loadPair(q, step), c = loadPair(r, step);
    const sum = f64x2.mul(tau2, plus(plus(a, v2, b), w2, c));
    storePair(p, step, f64x2.sub(a, sum));
    storePair(q, step, minus(b, sum, v2));
    storePair(r, step, minus(c, sum, w2));
  }
  for (; count > 0; count--, p += step) {
    const q = p + across, a = at(p), b = at(q), c = three ? at(q + across) : 0;
    const sum = tau * (a + v * b + w * c);
    store<f64>(p, a - sum);
    store<f64>(q, b - sum * v);
    if (three) store<f64>(q + across, c - sum * w);
  }
}

/** Applies [c s; −s* c] to `count` complex pairs `step` bytes apart, with entries `across` apart. */
@inline function rotate(p: usize, count: i32, step: usize, across: usize, apart: usize, cosine: f64, sineRe: f64, sineIm: f64): void {
  const c = f64x2.splat(cosine), sr = f64x2.splat(sineRe), si = f64x2.splat(sineIm);
  for (; count > 0; count -= 2, p += 2 * step) {
    // The last of an odd count fills both lanes.
    const q = p + across, next: usize = count > 1 ? step : 0;
    const ar = loadPair(p, next), ai = loadPair(p + apart, next), br = loadPair(q, next), bi = loadPair(q + apart, next);
    storePair(p, next, minus(plus(f64x2.mul(c, ar), sr, br), si, bi));
    storePair(p + apart, next, plus(plus(f64x2.mul(c, ai), sr, bi), si, br));
    storePair(q, next, minus(minus(f64x2.mul(c, br), sr, ar), si, ai));
    storePair(q + apart, next, plus(minus(f64x2.mul(c, bi), sr, ai), si, ar));
  }
}

@inline function loadPair(p: usize, step: usize): v128 {
  return step == 8 ? v128.load(p) : v128.load64_lane(p + step, v128.load64_zero(p), 1);
}

@inline function storePair(p: usize, step: usize, pair: v128): void {
  if (step == 8) {
    v128.store(p, pair);
  } else {
    v128.store64_lane(p, pair, 0);
    v128.store64_lane(p + step, pair, 1);
  }
}

/**
 * One step of dqds on `count` rows, from q and e into the arrays `apart` bytes after them. Returns the least d, or a
 * negative last d, or NaN if the shift proved too large before that.
 */
export function quotientDifference(count: i32, q: usize, e: usize, apart: usize, shift: f64): f64 {
  let d = at(q) - shift, least = d;
  for (; count > 1; count--, q += 8, e += 8) {
    if (d < 0) return NaN;
    const sum = d + at(e);
    store<f64>(q + apart, sum);
    store<f64>(e + apart, at(q + 8) * (at(e) / sum));
    d = at(q + 8) * (d / sum) - shift;
    if (d < least) least = d;
  }
  store<f64>(q + apart, d);
  return d >= 0 ? least : d;
}
