export const DIMENSION: number;
export const CENTRE: number;
export const NU: number;
export const MU: number;
export const NU_SCALE: number;
export const MU_SCALE: number;
export function jacobian(x: ArrayLike<number>): number[][];
export default function arch(x: ArrayLike<number>): Float64Array;
