export interface Sampled {
  points: Float64Array;
  values: Float64Array;
  gradients: Float64Array;
}
export const K: number;
export function bump(t: number): number;
export function solution(x: number, y: number): number;
export function sampled(places: number[][]): Sampled;
export default function lattice(side: number): Sampled & { triangles: Uint32Array };
