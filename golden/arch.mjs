// The shallow arch of Brodzik and Rheinboldt (1994), section 5: the gradient of its energy, on cubic Hermite
// elements. The paper prints no constants, so these are stand-ins. docs/surface-examples.md lists the coordinates.
const ALPHA_0 = 0.0034;
const ALPHA_1 = 3.8533e-6;
const ALPHA_2 = 1.6406e-3;
const THETA_0 = Math.PI / 12;
const ELEMENTS = 8;
const H = (2 * THETA_0) / ELEMENTS;
/** Half the width of the load's hat. */
const REACH = THETA_0 / 4;
const UNKNOWNS = 4 * ELEMENTS;

export const DIMENSION = UNKNOWNS + 2;
/** The coordinates that hold u at the centre, ν·NU_SCALE and μ·MU_SCALE. */
export const [CENTRE, NU, MU] = [ELEMENTS - 1, UNKNOWNS, UNKNOWNS + 1];
/** With these, one step suits all coordinates. */
export const [NU_SCALE, MU_SCALE] = [100, 1 / 500];

/** Gauss's five points on [0, 1] and their weights: exact for the energy, whose degree is 8. */
const GAUSS = [
  [0, 128 / 225],
  ...[-1, 1].flatMap((inner) =>
    [-1, 1].map((side) => [
      (side * Math.sqrt(5 - 2 * inner * Math.sqrt(10 / 7))) / 3,
      (322 + 13 * inner * Math.sqrt(70)) / 900,
    ]),
  ),
].map(([point, weight]) => [(1 + point) / 2, weight / 2]);

const shapesAt = (t) => [1 - t * t * (3 - 2 * t), t * (1 - t) ** 2, t * t * (3 - 2 * t), t * t * (t - 1)];

/** An element's shape functions, and their derivatives by θ, at each point of the rule. */
const RULE = GAUSS.map(([t, weight]) => ({
  weight: weight * H,
  value: shapesAt(t),
  slope: [6 * t * (t - 1), (1 - t) * (1 - 3 * t), 6 * t * (1 - t), t * (3 * t - 2)].map((d) => d / H),
  bend: [12 * t - 6, 6 * t - 4, 6 - 12 * t, 6 * t - 2].map((d) => d / H ** 2),
}));

/** For each element, the coordinates of u, H·u′ at its two nodes, then of w, H·w′. A pinned value has -1. */
const PLACES = Array.from({ length: ELEMENTS }, (_, element) => {
  const last = 2 * ELEMENTS;
  const u = [0, 1, 2, 3].map((k) => 2 * element + k).map((k) => (k === last ? -1 : k > last ? k - 2 : k - 1));
  return [...u, ...u.map((k) => (k < 0 ? k : k + last))];
});

/** Adds the gradient of the stored energy to `force`, or its Hessian to `rows`. */
function addElastic(x, force, rows) {
  const change = new Float64Array(8);
  for (const places of PLACES) {
    const q = places.map((k) => (k < 0 ? 0 : x[k]));
    for (const { weight, value, slope, bend } of RULE) {
      let [stretch, du, ddu] = [0, 0, 0];
      for (let a = 0; a < 4; a++) {
        stretch += slope[a] * q[a + 4] - value[a] * q[a];
        du += slope[a] * q[a];
        ddu += bend[a] * q[a];
      }
      const strain = stretch + ALPHA_0 * du * du;
      for (let a = 0; a < 4; a++) {
        change[a] = 2 * ALPHA_0 * du * slope[a] - value[a];
        change[a + 4] = slope[a];
      }
      for (let a = 0; a < 8; a++) {
        if (places[a] < 0) continue;
        if (force)
          force[places[a]] += 2 * weight * (strain * change[a] + (a < 4 ? ALPHA_1 * ddu * bend[a] : 0));
        for (let b = 0; rows && b < 8; b++) {
          if (places[b] < 0) continue;
          const ofU =
            a < 4 && b < 4 ? 2 * ALPHA_0 * strain * slope[a] * slope[b] + ALPHA_1 * bend[a] * bend[b] : 0;
          rows[places[a]][places[b]] += 2 * weight * (change[a] * change[b] + ofU);
        }
      }
    }
  }
}

/** The force of a hat of height 1 at ν, and its derivative by ν. Each straight piece is integrated by itself. */
function unitLoad(nu) {
  const [load, byNu] = [new Float64Array(UNKNOWNS), new Float64Array(UNKNOWNS)];
  PLACES.forEach((places, element) => {
    const left = element * H - THETA_0;
    for (const side of [-1, 1]) {
      const from = Math.max(left, side < 0 ? nu - REACH : nu);
      const width = Math.min(left + H, side < 0 ? nu : nu + REACH) - from;
      for (const [t, weight] of width > 0 ? GAUSS : []) {
        const theta = from + t * width;
        shapesAt((theta - left) / H).forEach((shape, a) => {
          if (places[a] < 0) return;
          const share = ALPHA_2 * weight * width * shape;
          load[places[a]] += share * (1 - Math.abs(theta - nu) / REACH);
          byNu[places[a]] += (share * side) / REACH;
        });
      }
    }
  });
  return { load, byNu };
}

export default function arch(x) {
  const force = unitLoad(x[NU] / NU_SCALE).load.map((entry) => (-entry * x[MU]) / MU_SCALE);
  addElastic(x, force, undefined);
  return force;
}

export function jacobian(x) {
  const { load, byNu } = unitLoad(x[NU] / NU_SCALE);
  const rows = Array.from(load, (entry, k) => {
    const row = new Array(DIMENSION).fill(0);
    row[NU] = (-byNu[k] * x[MU]) / MU_SCALE / NU_SCALE;
    row[MU] = -entry / MU_SCALE;
    return row;
  });
  addElastic(x, undefined, rows);
  return rows;
}
