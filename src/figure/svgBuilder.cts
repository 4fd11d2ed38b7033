// svg-builder's ESM entry does not load, so it is required from this one CommonJS file.
// It has no type syntax, because vitest runs .cts files as they are; element.ts gives the type.
export const svgBuilder = require('svg-builder');
