import { type Findings, tuples } from './findings.js';

/** A column, since a comment line would trip most readers of CSV. */
const VERSION = 1;

type Cell = number | '';

/** One row for each point. `id` counts the curves, polygons or points of one kind; ring 0 is the outer one. */
export function toCsv({ curves, bands = [], stable = [], eigenvalues = [], samples }: Findings): string {
  const rows = ['kind,id,ring,level,upper,x,y,version'];
  const add = (kind: string, cells: [Cell, Cell, Cell, Cell], points: ArrayLike<number>): void => {
    const start = `${kind},${cells.join()}`;
    for (let i = 0; i < points.length; i += 2) rows.push(`${start},${points[i]},${points[i + 1]},${VERSION}`);
  };
  curves.forEach(({ level, points }, id) => add('curve', [id, '', level, ''], points));
  bands
    .flatMap(({ lower, upper, polygons }) => polygons.map((rings) => ({ lower, upper, rings })))
    .forEach(({ lower, upper, rings }, id) => {
      rings.forEach((ring, k) => add('band', [id, k, lower, upper], ring));
    });
  stable.forEach((rings, id) => rings.forEach((ring, k) => add('stable', [id, k, '', ''], ring)));
  eigenvalues.forEach(({ re, im }, id) => add('eigenvalue', [id, '', '', ''], [re, im]));
  if (samples) tuples(samples, 3).forEach(([x, y, f], id) => add('sample', [id, '', f, ''], [x, y]));
  return `${rows.join('\n')}\n`;
}
