// CommonJS, because only `require` is both lazy and synchronous. The bundle loads five times as fast as
// the package's main entry. There is no type syntax, because vitest runs .cts files as they are.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export const loadMathjs = () => require('mathjs/lib/browser/math.js');
