// Products, in tiles of 4×4. Each entry of C takes its terms in order, so that the bits are those of a plain loop.

/** A block of A of this size stays in the processor's cache while all of B passes. */
const ROWS = 64, DEPTH = 256;
/** A packed column of a tile is its four entries, and where in a column of B its factor lies. */
const PACKED: usize = 40;
/** The end of the memory holds the packed block, where each of its tiles ends, and a spare tile of C: see `RESERVED_PAGES`. */
const RESERVED: usize = (ROWS / 4) * (DEPTH * PACKED + 8) + 128;

/** C += sign·A·B, where A is m×k and B is k×n. Zeros of A are left out if `skipsZeros`, which suits a finite B. */
export function product(m: i32, k: i32, n: i32, a: usize, strideA: usize, b: usize, strideB: usize, c: usize, strideC: usize, sign: f64, skipsZeros: bool): void {
  const spare = ((<usize>memory.size()) << 16) - RESERVED, ends = spare + 128, block = ends + 2 * ROWS;
  for (let p = 0; p < k; p += DEPTH) {
    for (let top = 0; top < m; top += ROWS) {
      const height = min(ROWS, m - top);
      let end = block;
      for (let i = 0; i < height; i += 4) {
        end = pack(min(4, height - i), min(DEPTH, k - p), a + p * strideA + 8 * (top + i), strideA, sign, skipsZeros, end);
        store<usize>(ends + i, end);
      }
      for (let j = 0; j < n && end > block; j += 4) {
        const columns = min(4, n - j), factors = b + j * strideB + 8 * p;
        for (let i = 0, from = block; i < height; from = load<usize>(ends + i), i += 4) {
          const to = load<usize>(ends + i), rows = min(4, height - i), corner = c + j * strideC + 8 * (top + i);
          if (from == to) continue;
          if (rows < 4) copy(rows, columns, corner, strideC, spare, 32);
          const target = rows < 4 ? spare : corner, stride: usize = rows < 4 ? 32 : strideC;
          if (columns == 4) addToTile(from, to, factors, strideB, target, stride);
          else for (let l = 0; l < columns; l++) addToColumn(from, to, factors + l * strideB, target + l * stride);
          if (rows < 4) copy(rows, columns, spare, 32, corner, strideC);
        }
      }
    }
  }
}

function pack(rows: i32, depth: i32, a: usize, stride: usize, sign: f64, skipsZeros: bool, to: usize): usize {
  const factor = f64x2.splat(sign), zero = f64x2.splat(0), count = f64x2.splat(rows);
  const inTop = f64x2.lt(f64x2(0, 1), count), inBottom = f64x2.lt(f64x2(2, 3), count);
  for (let p = 0; p < depth; p++, a += stride) {
    const top = v128.and(v128.load(a), inTop), bottom = v128.and(v128.load(a, 16), inBottom);
    if (skipsZeros && !v128.any_true(v128.or(f64x2.ne(top, zero), f64x2.ne(bottom, zero)))) continue;
    v128.store(to, f64x2.mul(top, factor));
    v128.store(to, f64x2.mul(bottom, factor), 16);
    store<usize>(to, 8 * p, 32);
    to += PACKED;
  }
  return to;
}

function addToTile(p: usize, end: usize, b: usize, strideB: usize, c0: usize, strideC: usize): void {
  const c1 = c0 + strideC, c2 = c1 + strideC, c3 = c2 + strideC;
  let s0 = v128.load(c0), t0 = v128.load(c0, 16), s1 = v128.load(c1), t1 = v128.load(c1, 16);
  let s2 = v128.load(c2), t2 = v128.load(c2, 16), s3 = v128.load(c3), t3 = v128.load(c3, 16);
  for (; p < end; p += PACKED) {
    const top = v128.load(p), bottom = v128.load(p, 16);
    let q = b + load<usize>(p, 32), x = v128.load64_splat(q);
    s0 = plus(s0, top, x); t0 = plus(t0, bottom, x);
    x = v128.load64_splat(q += strideB);
    s1 = plus(s1, top, x); t1 = plus(t1, bottom, x);
    x = v128.load64_splat(q += strideB);
    s2 = plus(s2, top, x); t2 = plus(t2, bottom, x);
    x = v128.load64_splat(q + strideB);
    s3 = plus(s3, top, x); t3 = plus(t3, bottom, x);
  }
  v128.store(c0, s0); v128.store(c0, t0, 16); v128.store(c1, s1); v128.store(c1, t1, 16);
  v128.store(c2, s2); v128.store(c2, t2, 16); v128.store(c3, s3); v128.store(c3, t3, 16);
}

function addToColumn(p: usize, end: usize, b: usize, c: usize): void {
  let s = v128.load(c), t = v128.load(c, 16);
  for (; p < end; p += PACKED) {
    const x = v128.load64_splat(b + load<usize>(p, 32));
    s = plus(s, v128.load(p), x); t = plus(t, v128.load(p, 16), x);
  }
  v128.store(c, s); v128.store(c, t, 16);
}
