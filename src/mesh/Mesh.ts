/** Checked data on triangles. Points keep the user's indices, so some may belong to no triangle. */
export interface Mesh {
  /** x0, y0, x1, y1, … */
  points: Float64Array;
  values: Float64Array;
  /** Three points each, counterclockwise. None is degenerate, and none has a vertex whose value is NaN. */
  triangles: Uint32Array;
  /** Half-edge e runs from `triangles[e]` to the next corner. This holds its twin, or -1 on the outline. */
  halfedges: Int32Array;
  /** ux0, uy0, ux1, uy1, … */
  gradients?: Float64Array;
}

export type Triangulation = Pick<Mesh, 'triangles' | 'halfedges'>;

/** The half-edge that follows `edge` round its triangle. */
export function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function previousEdge(edge: number): number {
  return edge % 3 === 0 ? edge + 2 : edge - 1;
}

/** The half-edges that have no twin. The mesh lies on their left. */
export function outlineOf({ halfedges }: Triangulation): number[] {
  const outline: number[] = [];
  for (let edge = halfedges.indexOf(-1); edge >= 0; edge = halfedges.indexOf(-1, edge + 1))
    outline.push(edge);
  return outline;
}
