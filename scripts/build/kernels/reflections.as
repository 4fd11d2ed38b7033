// Householder reflections. m is even: the caller pads the vectors with a zero.

/** w = A*·v, for A of m×n. */
export function adjointTimes(m: i32, n: i32, a: usize, stride: usize, v: usize, w: usize, apart: usize): void {
  const size: usize = 8 * m;
  for (let j = 0; j < n; j++, a += stride, w += 8) {
    let re = f64x2.splat(0), im = re, re2 = re, im2 = re;
    if (apart == 0) {
      let i: usize = 0;
      for (; i + 16 < size; i += 32) {
        re = plus(re, v128.load(a + i), v128.load(v + i));
        re2 = plus(re2, v128.load(a + i, 16), v128.load(v + i, 16));
      }
      if (i < size) re = plus(re, v128.load(a + i), v128.load(v + i));
    } else {
      const ai = a + apart, vi = v + apart;
      for (let i: usize = 0; i < size; i += 16) {
        const x = v128.load(a + i), y = v128.load(ai + i), p = v128.load(v + i), q = v128.load(vi + i);
        re = plus(re, x, p); re2 = plus(re2, y, q);
        im = plus(im, x, q); im2 = plus(im2, y, p);
      }
      store<f64>(w + apart, sumOf(f64x2.sub(im, im2)));
    }
    store<f64>(w, sumOf(f64x2.add(re, re2)));
  }
}

/** w = A·v, for A of m×n. */
export function times(m: i32, n: i32, a: usize, stride: usize, v: usize, w: usize, apart: usize): void {
  const size: usize = 8 * m, wi = w + apart;
  memory.fill(w, 0, size);
  memory.fill(wi, 0, size);
  for (let j = 0; j < n; j++, a += stride, v += 8) {
    const p = v128.load64_splat(v), q = v128.load64_splat(v + apart), ai = a + apart;
    if (apart == 0) {
      for (let i: usize = 0; i < size; i += 16) v128.store(w + i, plus(v128.load(w + i), v128.load(a + i), p));
      continue;
    }
    for (let i: usize = 0; i < size; i += 16) {
      const x = v128.load(a + i), y = v128.load(ai + i);
      v128.store(w + i, minus(plus(v128.load(w + i), x, p), y, q));
      v128.store(wi + i, plus(plus(v128.load(wi + i), x, q), y, p));
    }
  }
}

/** A −= u·v*, for A of m×n. */
export function subtractOuter(m: i32, n: i32, a: usize, stride: usize, u: usize, v: usize, apart: usize): void {
  const size: usize = 8 * m, ui = u + apart;
  for (let j = 0; j < n; j++, a += stride, v += 8) {
    if (load<f64>(v) == 0 && load<f64>(v + apart) == 0) continue;
    const p = v128.load64_splat(v), q = v128.load64_splat(v + apart), ai = a + apart;
    if (apart == 0) {
      for (let i: usize = 0; i < size; i += 16) v128.store(a + i, minus(v128.load(a + i), v128.load(u + i), p));
      continue;
    }
    for (let i: usize = 0; i < size; i += 16) {
      const x = v128.load(u + i), y = v128.load(ui + i);
      v128.store(a + i, minus(minus(v128.load(a + i), x, p), y, q));
      v128.store(ai + i, plus(minus(v128.load(ai + i), y, p), x, q));
    }
  }
}

/**
 * Sets v so that I − vv* clears all but the first of `length` entries that lie `step` bytes apart, and writes the outcome
 * in their place. `sign` is −1 to conjugate them. Returns the length of v less its trailing zeros, or 0 if all is clear.
 */
export function householder(length: i32, a: usize, step: usize, v: usize, apart: usize, sign: f64): i32 {
  let count = 0, most: f64 = 0, squares: f64 = 0;
  for (let k = 0, p = a; k < length; k++, p += step) {
    const size = max(abs(at(p)), abs(at(p + apart)));
    if (size > 0) count = k + 1;
    if (size > most) most = size;
  }
  if (count <= 1) return 0;
  const end = v + 8 * count;
  for (let p = a, q = v; q < end; p += step, q += 8) {
    const x = at(p) / most, y = apart == 0 ? 0 : (sign * at(p + apart)) / most;
    squares += x * x + y * y;
    storeComplex(q, apart, x, y);
    storeComplex(p, apart, 0, 0);
  }
  const headRe = at(v), headIm = apart == 0 ? 0 : at(v + apart);
  const norm = sqrt(squares), head = modulus(headRe, headIm), hasPhase = head > f64.EPSILON * f64.EPSILON;
  const shiftRe = hasPhase ? (headRe / head) * norm : norm, shiftIm = hasPhase ? (headIm / head) * norm : 0;
  storeComplex(a, apart, -shiftRe * most, -sign * shiftIm * most);
  storeComplex(v, apart, headRe + shiftRe, headIm + shiftIm);
  const factor = 1 / sqrt(norm * (norm + head));
  for (let q = v; q < end; q += 8) storeComplex(q, apart, at(q) * factor, at(q + apart) * factor);
  storeComplex(end, apart, 0, 0);
  return count;
}
