import type { Sample } from '../../problem.js';
import { Crease } from './Crease.js';
import { type Model, SMOOTH } from './Model.js';
import { Patch } from './Patch.js';

/** Creases are taken up from this many of the samples nearest to the centre. */
const GUIDES = 10;

/**
 * The best model through a stencil: a patch, or a crease where the patch hints at a kink. A crease spreads from one
 * sample to the next, so it need not be sought anew at each.
 */
export function localModel(
  stencil: (Sample & { model?: Model })[],
  neighbours: Sample[],
  seeksCrease: boolean,
): Model | undefined {
  const patch = Patch.fit(stencil);
  if (!patch || patch.roughness === SMOOTH) return patch;
  const creases = stencil.slice(0, GUIDES).flatMap(({ model }) => (model instanceof Crease ? model : []));
  const around = { stencil, neighbours, patch, creases };
  const isWorthSeeking = creases.length > 0 || seeksCrease;
  return Crease.continued(around) ?? (isWorthSeeking ? Crease.sought(around) : undefined) ?? patch;
}
