import { checkChoice, checkOptions, checkPerAxis, isFiniteNumber } from '../core/check.js';
import { badArgument, IsolevelError } from '../core/errors.js';
import type { Tolerance } from '../core/types.js';
import type { Pde } from './cubic/fitBubble.js';

export const METHODS = ['linear', 'intercept', 'sode', 'odea', 'aodea'] as const;

export type MeshMethod = (typeof METHODS)[number];

export interface MeshOptions<Levels = number | ArrayLike<number>> {
  levels: Levels;
  /** The default is 'aodea' given gradients or a PDE, and otherwise 'linear'. */
  method?: MeshMethod;
  /** How far a curve may lie from the cubic's level set: one distance, or one for each axis. Linear curves are exact. */
  tol?: number | Tolerance;
  /** a1·uxx + a2·uyy + a3·uxy = g(x, y, u, ux, uy), which the data satisfy. */
  pde?: Pde;
}

export interface CheckedOptions extends MeshOptions<number[]> {
  method: MeshMethod;
  tol?: Tolerance;
}

function checkPde(value: unknown): Pde {
  const pde = checkOptions('pde', value, ['a1', 'a2', 'a3', 'g']);
  for (const [key, term] of Object.entries(pde)) {
    if (term === undefined || typeof term === 'function' || isFiniteNumber(term)) continue;
    throw badArgument(
      `pde.${key}`,
      `a finite number or a function of ${key === 'g' ? 'x, y, u, ux, uy' : 'x, y'}`,
      term,
    );
  }
  if (pde.a1 || pde.a2 || pde.a3 || typeof pde.g === 'function') return pde as Pde;
  throw new IsolevelError(
    'bad-argument',
    'pde says nothing of u: it must be of second order, with a1, a2 or a3 other than 0, or have a function as g',
  );
}

export function readOptions(
  options: unknown,
  readLevels: (name: string, value: unknown) => number[],
  hasGradients: boolean,
): CheckedOptions {
  const given = checkOptions('options', options, ['levels', 'method', 'tol', 'pde']);
  const pde = given.pde === undefined ? undefined : checkPde(given.pde);
  const fallback = hasGradients || pde ? 'aodea' : 'linear';
  return {
    levels: readLevels('levels', given.levels),
    method: given.method === undefined ? fallback : checkChoice('method', given.method, METHODS),
    tol: given.tol === undefined ? undefined : checkPerAxis('tol', given.tol),
    pde,
  };
}
