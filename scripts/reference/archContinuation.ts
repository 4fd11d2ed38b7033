// The arch's equilibria by Newton's method with x_c and ν held fixed. It shares no code with the engines.
import arch, { CENTRE, DIMENSION, jacobian, NU } from '../../golden/arch.mjs';

const FREE = Array.from({ length: DIMENSION }, (_, k) => k).filter((k) => k !== CENTRE && k !== NU);
/** From this far, Newton's method stays on its sheet. */
const STRIDE = 0.05;
const NEWTON_STEPS = 20;
/** Narrows a unit interval to 1e-9. */
const HALVINGS = 30;

/** Gauss-Jordan elimination on rows [A | b]. It gives A⁻¹b, and the sign of det A. */
function eliminate(rows: number[][]): { solution: number[]; sign: number } {
  let sign = 1;
  for (let k = 0; k < rows.length; k++) {
    let best = k;
    for (let i = k; i < rows.length; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    sign *= Math.sign(rows[k][k]) * (best === k ? 1 : -1);
    for (const row of rows) {
      const factor = row === rows[k] ? 0 : row[k] / rows[k][k];
      for (let j = k; factor !== 0 && j < row.length; j++) row[j] -= factor * rows[k][j];
    }
  }
  return { solution: rows.map((row, k) => row[rows.length] / row[k]), sign };
}

function correct(guess: number[], centre: number, nu: number): number[] {
  const x = guess.with(CENTRE, centre).with(NU, nu);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const force = arch(x);
    if (Math.hypot(...force) < 1e-13) return x;
    const { solution } = eliminate(jacobian(x).map((row, i) => [...FREE.map((k) => row[k]), force[i]]));
    FREE.forEach((k, i) => (x[k] -= solution[i]));
  }
  throw new Error(`no equilibrium was found at x_c = ${centre}`);
}

/** The equilibrium whose coordinates CENTRE and NU are as given, followed from the equilibrium `from`. */
export function equilibrium(from: number[], centre: number, nu: number): number[] {
  const [byCentre, byNu] = [centre - from[CENTRE], nu - from[NU]];
  const steps = Math.ceil(Math.hypot(byCentre, byNu) / STRIDE);
  let x = from;
  for (let left = steps - 1; left >= 0; left--)
    x = correct(x, centre - (byCentre * left) / steps, nu - (byNu * left) / steps);
  return x;
}

/** The equilibrium under a central load, followed from the unloaded arch. */
export function symmetricState(centre: number): number[] {
  return equilibrium(new Array<number>(DIMENSION).fill(0), centre, 0);
}

/** The equilibrium at the ν of `start`, with x_c between its own and `to`, at which the stiffness matrix is singular, by bisection. */
export function criticalState(start: number[], to: number): number[] {
  const signAt = (x: number[]): number => eliminate(jacobian(x).map((row) => row.slice(0, NU + 1))).sign;
  let [x, from] = [start, start[CENTRE]];
  const first = signAt(x);
  for (let k = 0; k < HALVINGS; k++) {
    x = equilibrium(x, (from + to) / 2, start[NU]);
    if (signAt(x) === first) from = x[CENTRE];
    else to = x[CENTRE];
  }
  return x;
}
