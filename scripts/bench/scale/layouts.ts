import { interpolate } from '../../../src/mesh/interpolate/interpolate.js';
import { triangulate } from '../../../src/mesh/triangulate.js';
import { scatteredPeaks } from '../fields.js';
import { cpuTime, printTable, verdict } from '../report.js';

const RUNS = 2;
const LINES = 10;
const QUERIES = 100;
/** How many times the cost of even points an awkward layout may take. */
const MAX_RATIO = 5;

const pointsAt = (count: number, place: (k: number) => number[]): Float64Array =>
  Float64Array.from(Array.from({ length: count }, (_, k) => place(k)).flat());

function row(
  job: string,
  even: () => unknown,
  awkward: () => unknown,
  limit = MAX_RATIO,
): Record<string, string> {
  const [usual, ms] = [even, awkward].map((run) => cpuTime(RUNS, run));
  return {
    job,
    'even points, ms': usual.toFixed(0),
    'this layout, ms': ms.toFixed(0),
    ratio: (ms / usual).toFixed(1),
    target: verdict(`≤ ${limit}`, ms <= limit * usual),
  };
}

function boreholes(count: number): Record<string, string> {
  const { points } = scatteredPeaks(count);
  const alongLines = pointsAt(count, (k) => [k % LINES, points[2 * k + 1]]);
  return row(
    `Delaunay, ${count} points along ${LINES} lines`,
    () => triangulate(points),
    () => triangulate(alongLines),
  );
}

function circle(count: number): Record<string, string> {
  const { points, values } = scatteredPeaks(count);
  const round = pointsAt(count, (k) => [Math.cos, Math.sin].map((f) => 3 * f((2 * Math.PI * k) / count)));
  const query = (places: Float64Array) => (): void => {
    const at = interpolate(places, values, 'natural');
    for (let k = 0; k < QUERIES ** 2; k++) at((6 * (k % QUERIES)) / QUERIES - 3, (6 * k) / QUERIES ** 2 - 3);
  };
  // Within a circle every point is a natural neighbour, where among even points six are.
  return row(
    `natural neighbours, ${count} points on a circle, ${QUERIES}² queries`,
    query(points),
    query(round),
    2 * MAX_RATIO,
  );
}

export function layouts(): void {
  console.log('\nScattered points in awkward layouts, beside as many even ones\n');
  printTable([boreholes(20_000), boreholes(200_000), circle(360)]);
}
