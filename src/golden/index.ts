export { compareCurves, type CurveComparison, type CurveDifference } from './compareCurves.js';
export type { GoldenCase } from './GoldenCase.js';
export type { CurveSource } from './toCurves.js';
export { type GoldenOptions, toMatchGoldenCurves } from './toMatchGoldenCurves.js';
