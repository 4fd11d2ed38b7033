import type { Curve, Warning } from '../../core/types.js';
import type { Findings } from '../findings.js';
import { Computed, type Sequence, type Writable } from './Writable.js';
import { streamMat } from './writeMat.js';

const matrix = (dims: number[], re: Sequence<number>, im?: Sequence<number>): Writable => ({
  kind: 'numeric',
  class: 'double',
  dims,
  re,
  im,
});
export const scalar = (value: number): Writable => matrix([1, 1], [value]);
export const truth = (value: boolean): Writable => ({
  kind: 'logical',
  dims: [1, 1],
  data: Uint8Array.of(+value),
});
const char = (text: string): Writable => ({ kind: 'char', dims: [1, text.length], text });

/** A row of structs, one for each item. */
export function structs<Item>(
  fields: string[],
  items: Item[],
  valuesOf: (item: Item) => Writable[],
): Writable {
  const elements = new Computed(items.length, (k) => valuesOf(items[k]));
  return { kind: 'struct', dims: [1, items.length], fields, elements };
}

function cells<Item>(items: Item[], valueOf: (item: Item) => Writable): Writable {
  return {
    kind: 'cell',
    dims: [1, items.length],
    elements: new Computed(items.length, (k) => valueOf(items[k])),
  };
}

/** A matrix with a row for each tuple of `flat`. */
export function table(flat: ArrayLike<number>, columns: number): Writable {
  const rows = flat.length / columns;
  return matrix(
    [rows, columns],
    new Computed(flat.length, (k) => flat[(k % rows) * columns + Math.floor(k / rows)]),
  );
}

function coordinate(points: Float64Array, axis: number): Writable {
  const values: number[] = [];
  for (let at = axis; at < points.length; at += 2) values.push(points[at]);
  return matrix([values.length, 1], values);
}

/** In column order, the matrix is each curve's level and count, followed by its points as they are. */
function contourMatrix(curves: Curve[]): Writable {
  const length = curves.reduce((sum, { points }) => sum + 2 + points.length, 0);
  return matrix([2, length / 2], {
    length,
    *[Symbol.iterator]() {
      for (const { level, points } of curves) {
        yield level;
        yield points.length / 2;
        for (let at = 0; at < points.length; at++) yield points[at];
      }
    },
  });
}

const polygonsOf = (polygons: Float64Array[][]): Writable =>
  cells(polygons, (rings) => cells(rings, (ring) => table(ring, 2)));

export const warningsOf = (warnings: Warning[]): Writable =>
  structs(['code', 'message'], warnings, ({ code, message }) => [char(code), char(message)]);

/** A v7 MAT file: the contour matrix `C`, the struct array `curves`, and whatever else was found. */
export function toMat(findings: Findings): Iterable<Uint8Array> {
  const { curves, bands, stable, eigenvalues, evaluations, converged, warnings, samples } = findings;
  const variables: Record<string, Writable | undefined> = {
    C: contourMatrix(curves),
    curves: structs(['level', 'closed', 'x', 'y'], curves, ({ level, closed, points }) => [
      scalar(level),
      truth(closed),
      coordinate(points, 0),
      coordinate(points, 1),
    ]),
    bands:
      bands &&
      structs(['lower', 'upper', 'polygons'], bands, ({ lower, upper, polygons }) => [
        scalar(lower),
        scalar(upper),
        polygonsOf(polygons),
      ]),
    stable: stable && polygonsOf(stable),
    eigenvalues:
      eigenvalues &&
      matrix(
        [eigenvalues.length, 1],
        eigenvalues.map(({ re }) => re),
        eigenvalues.map(({ im }) => im),
      ),
    evaluations: evaluations === undefined ? undefined : scalar(evaluations),
    converged: converged === undefined ? undefined : truth(converged),
    warnings: warnings && warningsOf(warnings),
    samples: samples && table(samples, 3),
    // Plain `version` would hide MATLAB's function of that name after `load`.
    isolevel_version: scalar(1),
  };
  return streamMat(
    Object.entries(variables).flatMap(([name, value]) => (value ? [[name, value] as const] : [])),
  );
}
