// Writes golden/ from the paper's tables, a closed form and bisection. No engine runs here.
import { fileURLToPath } from 'node:url';
import type { Curve, Rect } from '../src/core/types.js';
import { type ExpectedCount, GOLDEN_VERSION, type GoldenCase } from '../src/golden/GoldenCase.js';
import { storedCurves, writeGoldenFile } from '../src/golden/goldenFiles.js';
import { TEST_1, TEST_2, TOLERANCES } from './problems.js';
import { bisectionCurves } from './reference/bisectionCurves.js';

const PAPER = 'Breda, Maset and Vermiglio (2009)';
/** A fiftieth of the finest TOL. */
const ACCURACY = 2e-5;

interface PaperTest {
  number: number;
  f: string;
  rect: Rect;
  level: number;
  curves: Curve[];
  source: string;
  /** The columns N_l and N_c. The finest grids are left out: they take too long for a quick check. */
  breda: number[];
  grid: number[];
  allowance?: number;
}

function test1Curve(): Curve {
  // A chord strays by at most h²·max|y''|/8, and max|y''| is π²/2.
  const chords = Math.ceil(2 / Math.sqrt((16 * ACCURACY) / Math.PI ** 2));
  const xs = Array.from({ length: chords + 1 }, (_, i) => 2 - (2 * i) / chords);
  const points = xs.flatMap((x) => [x, (Math.sin(Math.PI * x) - 1) / 2 + (x + 1) / Math.SQRT2]);
  return { level: 0, closed: false, points: Float64Array.from(points) };
}

const TESTS: PaperTest[] = [
  {
    number: 1,
    f: '(sin(pi*x) - 1)/2 + (x + 1)/sqrt(2) - y',
    rect: [0, 2, 0, 2],
    level: 0,
    curves: [test1Curve()],
    source: `the closed form y(x), by chords within ${ACCURACY}`,
    breda: TEST_1.counts,
    grid: [441, 1681, 40401, 160801],
  },
  {
    number: 2,
    f: '3*(1 - x)^2*exp(-x^2 - (y + 1)^2) - 10*(x/5 - x^3 - y^5)*exp(-x^2 - y^2) - exp(-(x + 1)^2 - y^2)/3',
    rect: [-3, 3, -3, 3],
    level: 3,
    curves: bisectionCurves(TEST_2.f, [-3, 3, -3, 3], 3, { cells: 600, accuracy: ACCURACY }),
    source: `bisection on f from a grid of 600 by 600 cells, by chords within ${ACCURACY}`,
    breda: TEST_2.counts,
    grid: [3721, 14641, 361201],
    allowance: 0.01,
  },
];

/** Where a case departs from the plain reading of the tables, it says so. */
const EXCEPTIONS: Record<string, (golden: Required<Pick<GoldenCase, 'evaluations' | 'reference'>>) => void> =
  {
    'table2-grid-0.01': ({ evaluations }) => {
      evaluations.origin = 'independent';
      evaluations.source = '601 by 601 nodes';
      evaluations.notes = `Table 2 of ${PAPER} prints 361121, which is no square; its other rows are (6/TOL + 1)^2.`;
    },
  };

const pathOf = (name: string): string => fileURLToPath(new URL(`../golden/${name}`, import.meta.url));

for (const test of TESTS) {
  const { number, f, rect, level, source } = test;
  const file = `test${number}.curves.json`;
  const finest = Math.min(...TOLERANCES);
  writeGoldenFile(pathOf(file), {
    version: GOLDEN_VERSION,
    curves: storedCurves(test.curves, [finest, finest]),
  });

  for (const method of ['breda', 'grid'] as const) {
    test[method].forEach((count, row) => {
      const tol = TOLERANCES[row];
      const name = `table${number}-${method}-${tol}`;
      const evaluations: ExpectedCount = {
        origin: 'published',
        source: `${PAPER}, Table ${number}, ${method === 'breda' ? 'N_l' : 'N_c'}`,
        count,
        allowance: method === 'breda' ? test.allowance : undefined,
      };
      const golden = {
        version: GOLDEN_VERSION,
        problem: { kind: 'levelCurves', f, rect, levels: [level], tol, method },
        evaluations,
        reference: { origin: 'independent', source, tol, file },
      } satisfies GoldenCase;
      EXCEPTIONS[name]?.(golden);
      writeGoldenFile(pathOf(`${name}.json`), golden);
    });
  }
}
