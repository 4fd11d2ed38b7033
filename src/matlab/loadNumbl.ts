import { existsSync, readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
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

/**
 * Requires the file, from the bytecode that the build left beside it, which saves a fifth of a short run.
 * V8 refuses bytecode of another version, and then compiles the text.
 */
function required(filename: string): Numbl {
  const require = createRequire(import.meta.url);
  if (!existsSync(`${filename}.cache`)) return require(filename);
  const cachedData = readFileSync(`${filename}.cache`);
  const module = { exports: {} as Numbl };
  new Script(Module.wrap(readFileSync(filename, 'latin1')), { filename, cachedData }).runInThisContext()(
    module.exports,
    require,
    module,
  );
  return module.exports;
}

async function load(): Promise<Numbl> {
  const numbl: Numbl = { ...required(await patchedFile()) };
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
