import type { MathJsInstance } from 'mathjs';
import { loadMathjs } from './loadMathjs.cjs';

let loaded: MathJsInstance | undefined;

/** mathjs, loaded on first use. */
export function mathjs(): MathJsInstance {
  return (loaded ??= loadMathjs() as MathJsInstance);
}
