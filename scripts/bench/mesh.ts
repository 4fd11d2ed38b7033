import { peaks } from '../../compat/peaks.js';
import { evenLevels, finiteRange } from '../../src/grid/levels.js';
import { meshContours } from '../../src/mesh/meshContours.js';
import { triangulate } from '../../src/mesh/triangulate.js';
import { noiseField } from './fields.js';
import { hasPythonModule, runPython } from './python.js';
import { printTable, verdict } from './report.js';
import type { Section } from './report.js';

const RUNS = 2;
const LEVEL_COUNT = 10;
const SIZES = [125_000, 250_000, 500_000, 1_000_000];
/** Time over n log n may rise this much from the smallest mesh, more of which fits in the processor's cache. */
const ALLOWANCE = 2;

// The generator that tricontour calls, without the figure. Qhull takes so long that it runs once.
const PEER = `
import json, matplotlib, numpy, sys, time
from matplotlib import _tri, tri
levels, runs = json.loads(sys.argv[1])
data = numpy.frombuffer(sys.stdin.buffer.read()).reshape(3, -1)
(x, y), z = data[:2].reshape(-1, 2).T.copy(), data[2].copy()
def timed(triangles):
    start = time.process_time()
    mesh = tri.Triangulation(x, y, triangles)
    generator = _tri.TriContourGenerator(mesh.get_cpp_triangulation(), z)
    points = sum(len(line) for level in levels for line in generator.create_contour(level)[0])
    return 1000 * (time.process_time() - start), mesh.triangles, points
whole, triangles, points = timed(None)
given = min(timed(triangles)[0] for run in range(runs))
print(json.dumps({"ms": [whole, given], "points": points, "version": matplotlib.__version__}))
`;

/** peaks at uniformly random points, which are in no spatial order. */
function scattered(count: number): { points: Float64Array; values: Float64Array; levels: number[] } {
  const points = noiseField(Math.ceil(Math.sqrt(2 * count)))
    .z.slice(0, 2 * count)
    .map((share) => 6 * share - 3);
  const values = new Float64Array(count).map((_, k) => peaks(points[2 * k], points[2 * k + 1]));
  return { points, values, levels: evenLevels(...finiteRange(values), LEVEL_COUNT) };
}

/** The least processor time of the runs, in ms. They are long enough for other load to spoil them all by the clock. */
function cpuTime(work: () => unknown): number {
  let best = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, (user + system) / 1000);
  }
  return best;
}

function printGrowth(): void {
  // Compiling would otherwise count against the smallest mesh, and flatter the growth.
  const { levels, ...warmUp } = scattered(SIZES[0]);
  cpuTime(() => meshContours(warmUp, { levels }));
  const costs = SIZES.map((count) => {
    const { levels, ...data } = scattered(count);
    const ms = cpuTime(() => meshContours(data, { levels }));
    return { count, ms, ns: (1e6 * ms) / (count * Math.log2(count)) };
  });
  printTable(
    costs.map(({ count, ms, ns }) => ({
      points: count,
      ms: ms.toFixed(0),
      'ns over n log₂ n': ns.toFixed(0),
      target: verdict('n log n', ns <= ALLOWANCE * costs[0].ns),
    })),
  );
}

function printBesidePeer(): void {
  const { points, values, levels } = scattered(SIZES.at(-1)!);
  const input = new Float64Array(3 * values.length);
  input.set(points);
  input.set(values, points.length);
  const peer = runPython<{ ms: number[]; points: number; version: string }>(PEER, [levels, RUNS], input);
  printTable(
    [undefined, triangulate(points).triangles].map((triangles, k) => {
      let count = 0;
      const ms = cpuTime(() => {
        const curves = meshContours({ points, values, triangles }, { levels });
        count = curves.reduce((sum, curve) => sum + curve.points.length / 2, 0);
      });
      if (count !== peer.points) throw new Error(`${count} points, but matplotlib has ${peer.points}`);
      return {
        'a million points': triangles ? 'triangles given' : 'with the triangulation',
        [`matplotlib ${peer.version}, ms`]: peer.ms[k].toFixed(0),
        'ours, ms': ms.toFixed(0),
        'times as fast': (peer.ms[k] / ms).toFixed(1),
        target: verdict('≥ 1', peer.ms[k] >= ms),
      };
    }),
  );
}

export default {
  title: "linear meshContours beside matplotlib's tricontour, 10 levels",
  run() {
    printGrowth();
    console.log();
    if (hasPythonModule('matplotlib')) printBesidePeer();
  },
} satisfies Section;
