import { between, type Point } from '../../core/point.js';
import { type Task, together } from '../../sample/tasks.js';
import { pairKey } from '../pairKey.js';
import type { Cell, Lattice, Node } from './Lattice.js';
import { Line } from './Line.js';
import { isCrossed, locate, split, type Triangle } from './locate.js';
import { isHigh, type Settings } from './settings.js';

/** Names a side by its ends in order. The cells are all of one size, so it names the cell on its left too. */
const nameOf = (from: Node, to: Node): number => pairKey(from.id, to.id);
const isDefined = ({ value }: Node): boolean => !Number.isNaN(value);

/**
 * Locates the curves in the smallest triangles, and returns their segments.
 *
 * The paper treats each triangle alone, which leaves a loose end where a curve runs into a cell that
 * was dropped, or crosses a side twice and only one of its triangles notices. Here a curve is followed
 * until the triangles on both sides of every line agree. Where they already do, that costs nothing.
 */
export function* follow(
  cells: Cell[],
  lattice: Lattice,
  level: number,
  settings: Settings,
): Task<Map<Point, Point>> {
  const edges = new Map<number, Line>();
  const owners = new Map<Line, { cell: Cell; side: number }>();
  const opened = new Set<number>();
  const leaves = new Set<Triangle>();
  const leavesOn = new Map<Line, Triangle[]>();

  function toTriangle(cell: Cell): Triangle {
    return cell.map((from, side) => {
      const to = cell[(side + 1) % 3];
      const line = edges.get(nameOf(to, from)) ?? new Line(from, to);
      edges.set(nameOf(from, to), line);
      owners.set(line, { cell, side });
      return { from, to, line };
    });
  }

  /** The cells not yet seen, of those given, as triangles. */
  function* open(candidates: Cell[]): Task<Triangle[]> {
    const fresh = candidates.filter(([a, b]) => !opened.has(nameOf(a, b)) && opened.add(nameOf(a, b)));
    yield* lattice.evaluate(fresh.flat().filter((node) => !isDefined(node)));
    for (const cell of fresh) {
      const [a, b] = cell.filter(isDefined);
      if (cell.some((node) => node.evaluated && !isDefined(node)))
        settings.doubts.add('hole', between(a, b, 0.5));
    }
    return fresh.filter((cell) => cell.every(isDefined)).map(toTriangle);
  }

  const hasSignChange = (cell: Cell): boolean => cell.some(isHigh) && cell.some(({ value }) => value < 0);
  let pending = yield* open(cells.filter(hasSignChange));
  while (pending.length > 0) {
    const located = yield* together(pending.map((triangle) => locate(triangle, level, settings)));
    const touched = new Set<Line>();
    for (const leaf of located.flat()) {
      leaves.add(leaf);
      for (const { line } of leaf) {
        touched.add(line);
        leavesOn.set(line, [...(leavesOn.get(line) ?? []), leaf]);
      }
    }

    const halves: Triangle[] = [];
    const beyond: Cell[] = [];
    for (const line of touched) {
      if (line.signChanges().length === 0) continue;
      const owner = owners.get(line);
      const neighbour = owner && lattice.neighbour(owner.cell, owner.side);
      if (neighbour) beyond.push(neighbour);
      for (const leaf of leavesOn.get(line)!) {
        const k = leaf.findIndex((side) => side.line === line);
        const [, hidden] = line.signChanges(leaf[k].from, leaf[k].to);
        if (hidden && leaves.delete(leaf)) halves.push(...split(leaf, k, hidden));
      }
    }
    pending = [...halves, ...(yield* open(beyond))];
  }
  return segmentsOf(leaves);
}

/** With the high side on its left, a curve enters by the side that runs from high to low. */
function segmentsOf(leaves: Set<Triangle>): Map<Point, Point> {
  const next = new Map<Point, Point>();
  for (const leaf of leaves) {
    const crossed = leaf.filter(isCrossed);
    if (crossed.length === 0) continue;
    if (!isHigh(crossed[0].from)) crossed.reverse();
    const [entry, exit] = crossed.map(({ from, to, line, zero }) =>
      line.crossing(from, to, zero!.better ?? zero!),
    );
    next.set(entry, exit);
  }
  return next;
}
