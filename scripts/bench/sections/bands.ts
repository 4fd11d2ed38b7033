import { signedArea } from '../../../src/core/polygons/nestRings.js';
import { gridBands } from '../../../src/grid/gridBands.js';
import { noiseField, peaksField, terrainField, wholeTerrainField } from '../fields.js';
import { hasPythonModule, runPython } from '../python.js';
import { bestTime, printTable, type Section, verdict } from '../report.js';

const RUNS = 10;

const CASES = [
  { name: 'peaks', field: peaksField, size: 1000, target: 2 },
  { name: 'peaks', field: peaksField, size: 2000, target: 2 },
  { name: 'noise', field: noiseField, size: 500, target: 3 },
  { name: 'terrain', field: terrainField, size: 2000, target: 8 },
  { name: 'terrain in whole metres', field: wholeTerrainField, size: 500, target: 1, hasTies: true },
];

// OuterOffset groups holes with their outer rings, as gridBands does.
const PEER = `
import contourpy, json, numpy, sys, timeit
x, y, levels, runs = json.loads(sys.argv[1])
X, Y = numpy.meshgrid(numpy.array(x, float), numpy.array(y, float))
Z = numpy.frombuffer(sys.stdin.buffer.read()).reshape(X.shape).copy()
def bands():
    generator = contourpy.contour_generator(X, Y, Z, name="serial", fill_type="OuterOffset")
    return [generator.filled(lower, upper) for lower, upper in zip(levels, levels[1:])]
ms = 1000 * min(timeit.repeat(bands, number=1, repeat=runs))
offsets = [polygon for band in bands() for polygon in band[1]]
counts = [len(offsets), sum(len(o) - 2 for o in offsets), sum(int(o[-1]) for o in offsets)]
print(json.dumps({"ms": ms, "counts": counts, "version": contourpy.__version__}))
`;

/** Polygons, holes and points. */
function countsOf(polygons: Float64Array[][]): number[] {
  const rings = polygons.flat();
  const points = rings.reduce((sum, ring) => sum + ring.length / 2, 0);
  return [polygons.length, rings.filter((ring) => signedArea(ring) < 0).length, points];
}

export default {
  title: "gridBands beside contourpy's filled contours, 9 bands",
  run() {
    if (!hasPythonModule('contourpy')) return;
    printTable(
      CASES.map(({ name, field, size, target, hasTies }) => {
        const { levels, ...data } = field(size);
        const input = [data.x, data.y, levels, RUNS];
        const peer = runPython<{ ms: number; counts: number[]; version: string }>(PEER, input, data.z);
        const counts = countsOf(gridBands(data, levels).flatMap(({ polygons }) => polygons));
        // Around a node on a level, contourpy keeps the repeated points and the necks that we remove.
        if (!hasTies && String(counts) !== String(peer.counts)) {
          throw new Error(`${name}: ${counts} polygons, holes and points, but contourpy has ${peer.counts}`);
        }
        const ms = bestTime(RUNS, () => gridBands(data, levels));
        return {
          data: `${name} ${size}²`,
          [`contourpy ${peer.version}, ms`]: peer.ms.toFixed(1),
          'ours, ms': ms.toFixed(1),
          'times as fast': (peer.ms / ms).toFixed(1),
          target: verdict(`≥ ${target}`, peer.ms / ms >= target),
        };
      }),
    );
  },
} satisfies Section;
