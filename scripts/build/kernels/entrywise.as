// Arithmetic entry by entry. These kernels may run on to the next even count.

/** The order is that of `OPERATIONS` in src/linalg/kernels/entrywise.ts. */
enum Operation { Plus, Minus, Times, Over, Equal, Unequal, Below, AtMost, Above, AtLeast, Modulus }

@inline function outcome(operation: Operation, x: v128, y: v128): v128 {
  const one = f64x2.splat(1);
  switch (operation) {
    case Operation.Plus: return f64x2.add(x, y);
    case Operation.Minus: return f64x2.sub(x, y);
    case Operation.Times: return f64x2.mul(x, y);
    case Operation.Over: return f64x2.div(x, y);
    case Operation.Equal: return v128.and(f64x2.eq(x, y), one);
    case Operation.Unequal: return v128.and(f64x2.ne(x, y), one);
    case Operation.Below: return v128.and(f64x2.lt(x, y), one);
    case Operation.AtMost: return v128.and(f64x2.le(x, y), one);
    case Operation.Above: return v128.and(f64x2.gt(x, y), one);
    case Operation.AtLeast: return v128.and(f64x2.ge(x, y), one);
  }
  // NaN marks the squares that overflow or underflow, for the caller to mend.
  const square = plus(f64x2.mul(x, x), y, y);
  const inRange = v128.and(f64x2.gt(square, f64x2.splat(1e-290)), f64x2.lt(square, f64x2.splat(1e290)));
  const isReal = f64x2.eq(y, f64x2.splat(0));
  return v128.bitselect(f64x2.sqrt(square), v128.bitselect(f64x2.abs(x), f64x2.splat(NaN), isReal), inRange);
}

@inline function each(operation: Operation, count: i32, a: usize, stepA: usize, b: usize, stepB: usize, c: usize): void {
  for (const end = c + 8 * count; c < end; c += 16, a += stepA, b += stepB) v128.store(c, outcome(operation, v128.load(a), v128.load(b)));
}

/** c = a ∘ b. An operand's step is 16, or 0 for one number that stands twice. */
export function combine(operation: Operation, count: i32, a: usize, stepA: usize, b: usize, stepB: usize, c: usize): void {
  // The commonest get loops of their own.
  if (operation == Operation.Plus) each(Operation.Plus, count, a, stepA, b, stepB, c);
  else if (operation == Operation.Minus) each(Operation.Minus, count, a, stepA, b, stepB, c);
  else if (operation == Operation.Times) each(Operation.Times, count, a, stepA, b, stepB, c);
  else each(operation, count, a, stepA, b, stepB, c);
}

/** c = a·b for complex entries, with steps as above. */
export function complexTimes(count: i32, a: usize, stepA: usize, b: usize, stepB: usize, c: usize, apart: usize): void {
  for (const end = c + 8 * count; c < end; c += 16, a += stepA, b += stepB) {
    const x = v128.load(a), y = v128.load(a + apart), p = v128.load(b), q = v128.load(b + apart);
    v128.store(c, minus(f64x2.mul(x, p), y, q));
    v128.store(c + apart, plus(f64x2.mul(x, q), y, p));
  }
}
