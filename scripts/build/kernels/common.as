// The inner loops of src/linalg, in AssemblyScript with two doubles to an instruction. The files here make one module.
// Every operand is the address of doubles in that module's memory. Matrices are in column order,
// and `stride` is the number of bytes from one column to the next.
// The imaginary part of a matrix or a vector lies `apart` bytes after its real part. `apart` is 0 for real operands.

@inline function sumOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

@inline function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

@inline function minus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

@inline function at(address: usize): f64 {
  return load<f64>(address);
}

/** A real operand keeps `re`, which is stored last. */
@inline function storeComplex(address: usize, apart: usize, re: f64, im: f64): void {
  store<f64>(address + apart, im);
  store<f64>(address, re);
}

/** As in src/linalg/Matrix.ts. */
function modulus(x: f64, y: f64): f64 {
  const square = x * x + y * y;
  return square > 1e-290 && square < 1e290 ? sqrt(square) : y == 0 ? abs(x) : Math.hypot(x, y);
}

/** B = A, for A of m×n. */
export function copy(m: i32, n: i32, a: usize, strideA: usize, b: usize, strideB: usize): void {
  for (let j = 0; j < n; j++, a += strideA, b += strideB) {
    for (let i = 0; i < 8 * m; i += 8) store<f64>(b + i, at(a + i));
  }
}

/** B = Aᵀ, for A of m×n. */
export function transpose(m: i32, n: i32, a: usize, strideA: usize, b: usize, strideB: usize): void {
  // Eight columns at a time fill whole lines of the cache.
  for (let left = 0; left < n; left += 8) {
    const width = 8 * min(8, n - left);
    for (let i = 0; i < m; i++) {
      for (let p = a + left * strideA + 8 * i, q = b + i * strideB + 8 * left, end = q + width; q < end; p += strideA, q += 8) store<f64>(q, at(p));
    }
  }
}

/** The largest absolute value of `count` numbers, or NaN if one is. */
export function largest(count: i32, a: usize): f64 {
  let most = f64x2.splat(0), isNan = most;
  for (const end = a + 8 * (count & ~1); a < end; a += 16) {
    const x = f64x2.abs(v128.load(a));
    most = f64x2.pmax(most, x);
    isNan = v128.or(isNan, f64x2.ne(x, x));
  }
  if (v128.any_true(isNan)) return NaN;
  return max(max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1)), count & 1 ? abs(at(a)) : 0);
}
