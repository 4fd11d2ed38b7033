/** `Math.min` for integers within ±2³⁰. It takes no branch, which rough data would mispredict every other time. */
export function lesser(a: number, b: number): number {
  const gap = (a - b) | 0;
  return (b + (gap & (gap >> 31))) | 0;
}
