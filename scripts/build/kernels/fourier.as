/**
 * One pass of Stockham's transform, from x to y, on lines of radix·m entries. An entry is `run` numbers that lie together
 * and are treated alike. The root of unity w^k is at `roots + k * step`, as a real and an imaginary part.
 */
export function fourierPass(radix: i32, m: i32, run: i32, x: usize, y: usize, apart: usize, roots: usize, step: usize): void {
  const size: usize = 8 * run, across = size * m;
  for (let p = 0; p < m; p++, x += size, y += size * radix) {
    for (let j = radix == 2 ? 1 : 0; j < radix; j++) {
      const c = v128.load64_splat(roots + p * j * step), s = v128.load64_splat(roots + p * j * step, 8);
      for (let q: usize = 0; q < size; q += 16) {
        // The last of an odd run fills both lanes.
        const next: usize = q + 8 < size ? 8 : 0, to = y + j * size + q;
        let re = loadPair(x + q, next), im = loadPair(x + q + apart, next);
        for (let k = 1, turn = j, from = x + q + across; k < radix; k++, from += across) {
          const a = loadPair(from, next), b = loadPair(from + apart, next);
          if (radix == 2) {
            storePair(y + q, next, f64x2.add(re, a));
            storePair(y + q + apart, next, f64x2.add(im, b));
            re = f64x2.sub(re, a); im = f64x2.sub(im, b);
            break;
          }
          const root = roots + turn * m * step, u = v128.load64_splat(root), v = v128.load64_splat(root, 8);
          re = minus(plus(re, a, u), b, v); im = plus(plus(im, a, v), b, u);
          turn += turn + j < radix ? j : j - radix;
        }
        storePair(to, next, minus(f64x2.mul(re, c), im, s));
        storePair(to + apart, next, plus(f64x2.mul(re, s), im, c));
      }
    }
  }
}
