export { levelCurves } from './api/levelCurves.js';
export { IsolevelError } from './core/errors.js';
export { toSvg } from './figure/toSvg.js';
export { gridContours } from './grid/gridContours.js';

export type { Curve, LevelResult, PlaneFunction, Rect, Warning } from './core/types.js';
export type { SvgOptions } from './figure/toSvg.js';
export type { GridData } from './grid/gridContours.js';
export type { BredaOptions } from './plane/breda/options.js';
export type { LevelOptions } from './plane/options.js';
export type { Progress } from './sample/search.js';
