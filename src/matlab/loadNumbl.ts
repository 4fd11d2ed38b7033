import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { colonValues } from '../../compat/data/kernels/ranges.js';
import { power } from '../expr/power.js';
import { expandTarget } from './language/expandTarget.js';
import { wholePower } from './language/wholePower.js';
import { installHooks } from './library/support/hooks.js';
import { loadOnUse } from './loadOnUse.js';
import type { Numbl } from './numbl.js';
import { useKernels } from './speed/useKernels.js';

/** The package holds the patched numbl beside this code. Run from source, it is built on first use. */
async function patchedFile(): Promise<string> {
  const bundled = fileURLToPath(new URL('numbl.cjs', import.meta.url));
  if (existsSync(bundled)) return bundled;
  const builder = new URL('../../scripts/build/numbl/buildNumbl.mjs', import.meta.url);
  return (await import(builder.href)).cachedNumbl();
}

async function load(): Promise<Numbl> {
  const numbl: Numbl = { ...createRequire(import.meta.url)(await patchedFile()) };
  installHooks(numbl);
  Object.assign(numbl.hooks, {
    power,
    wholePower,
    colon: colonValues,
    expandTarget: expandTarget.bind(undefined, numbl),
  });
  useKernels(numbl);
  await loadOnUse(numbl);
  return numbl;
}

let loaded: Promise<Numbl> | undefined;

export const loadNumbl = (): Promise<Numbl> => (loaded ??= load());
