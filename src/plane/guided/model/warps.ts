/** A rising function of f, and its inverse. It leaves the curves where they are, and may make f far smoother. */
export interface Warp {
  to(value: number): number;
  from(warped: number): number;
  /** The derivative of `to`. */
  slope(value: number): number;
}

export const IDENTITY: Warp = { to: (value) => value, from: (warped) => warped, slope: () => 1 };

/** Makes a modulus smooth: the cones and creases of `floor` + |g| become those of g². */
export function square(floor: number, scale: number): Warp {
  return {
    to: (value) => ((value - floor) / scale) * Math.abs((value - floor) / scale),
    from: (warped) => floor + scale * Math.sign(warped) * Math.sqrt(Math.abs(warped)),
    slope: (value) => (2 * Math.abs((value - floor) / scale)) / scale,
  };
}

/** One warp after another. */
export function chained(first: Warp, second: Warp): Warp {
  return {
    to: (value) => second.to(first.to(value)),
    from: (warped) => first.from(second.from(warped)),
    slope: (value) => second.slope(first.to(value)) * first.slope(value),
  };
}

/** A logarithm of the distance from `centre`, beyond `scale`. It tames poles and exponentials. */
export function logarithm(centre: number, scale: number): Warp {
  return {
    to: (value) => Math.asinh((value - centre) / scale),
    from: (warped) => centre + scale * Math.sinh(warped),
    slope: (value) => 1 / Math.hypot(scale, value - centre),
  };
}
