export type Vector = number[];

export const dot = (a: Vector, b: Vector): number => a.reduce((sum, part, k) => sum + part * b[k], 0);

/** a + scale·b */
export const along = (a: Vector, scale: number, b: Vector): Vector => a.map((part, k) => part + scale * b[k]);

export const minus = (a: Vector, b: Vector): Vector => along(a, -1, b);

export const unit = (a: Vector): Vector => a.map((part) => part / Math.hypot(...a));

/** The point at an angle on a circle in space, whose normal is a unit vector that is not along y. */
export function onCircle(centre: Vector, radius: number, normal: Vector, angle: number): Vector {
  const [x, y, z] = normal;
  const u = unit([z, 0, -x]);
  const v = [y * u[2], z * u[0] - x * u[2], -y * u[0]];
  return along(along(centre, radius * Math.cos(angle), u), radius * Math.sin(angle), v);
}

/** `count` angles spread evenly over a turn. */
export const angles = (count: number): number[] =>
  Array.from({ length: count }, (_, k) => (2 * Math.PI * k) / count);

/** A closed curve of an angle, as a flat polyline. */
export const loop = (at: (angle: number) => Vector, count: number = 36): number[] =>
  [...angles(count), 0].flatMap(at);
