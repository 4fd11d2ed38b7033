// HDF5 and Qhull are WebAssembly that few scripts need, and loading them takes a third of a short run. A script can't
// await them when it gets there, so Emscripten's loader is evaluated here with its awaiting taken out.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type * as H5 from 'h5wasm';
import type { Qhull } from 'qhull-wasm';
import { loadHdf5, loadHdf5OnUse } from '../formats/hdf5.js';
import type { Numbl } from './numbl.js';

/** The versions whose text the edits below are known to fit. Any other is loaded at once, in the ordinary way. */
const VERSIONS = { h5wasm: '0.10.3', 'qhull-wasm': '0.0.1' };

type Edit = [from: string | RegExp, to: string];

const require = createRequire(import.meta.url);

function folderOf(name: keyof typeof VERSIONS): string | undefined {
  for (const modules of require.resolve.paths(name) ?? []) {
    try {
      const { version } = JSON.parse(readFileSync(join(modules, name, 'package.json'), 'utf8'));
      return version === VERSIONS[name] ? join(modules, name) : undefined;
    } catch {
      // It is installed further up, if at all.
    }
  }
  return undefined;
}

/** Runs an edited module as the body of a function, which sees `given`. */
function evaluate<Result>(filename: string, edits: Edit[], given: Record<string, unknown>): Result {
  const text = edits.reduce((edited, [from, to]) => edited.replace(from, to), readFileSync(filename, 'utf8'));
  return compileFunction(`'use strict';${text}`, Object.keys(given), { filename })(...Object.values(given));
}

function instantiate<Module>(filename: string, options: object): Module {
  const edits: Edit[] = [
    [/async (function (Module|createQhullModule|createWasm)\()/g, '$1'],
    [/await import(\("(node:)?module"\))/, 'requireBuiltin$1'],
    [/import\.meta\.url/g, 'moduleUrl'],
    [
      'await instantiateAsync(wasmBinary,wasmBinaryFile,info)',
      '(module=>({module,instance:new WebAssembly.Instance(module,info)}))(new WebAssembly.Module(getBinarySync(wasmBinaryFile)))',
    ],
    ['await (createWasm())', 'createWasm()'],
    ['}export default', '}return'],
  ];
  const given = { requireBuiltin: require, moduleUrl: pathToFileURL(filename).href };
  return evaluate<(options: object) => Module>(filename, edits, given)(options);
}

function hdf5From(folder: string): typeof H5 {
  const module = instantiate<typeof H5.Module>(join(folder, 'dist/esm/hdf5_util.js'), { noInitialRun: true });
  module.activate_throwing_error_handler();
  const edits: Edit[] = [
    [/^import .*/, ''],
    ['export default h5wasm', 'return { ...h5wasm, Module, FS }'],
    [/^export (\{.*)?/gm, ''],
  ];
  const ModuleFactory = (): object => ({ then: (use: (loaded: unknown) => unknown) => use(module) });
  return evaluate(join(folder, 'dist/esm/hdf5_hl.js'), edits, { ModuleFactory });
}

function qhullFrom(folder: string): Qhull {
  const edits: Edit[] = [
    [/^import .*/m, ''],
    [/^export (async )?|await (?=modulePromise)/gm, ''],
    [/$/, ';return loadQhull()'],
  ];
  const createQhullModule = (): unknown => instantiate(join(folder, 'dist/qhull.mjs'), {});
  return evaluate(join(folder, 'src/qhull.mjs'), edits, { createQhullModule });
}

export async function loadOnUse(numbl: Numbl): Promise<void> {
  const [hdf5Folder, qhullFolder] = [folderOf('h5wasm'), folderOf('qhull-wasm')];
  if (hdf5Folder) loadHdf5OnUse(() => hdf5From(hdf5Folder));
  else await loadHdf5();
  let qhull: Qhull | undefined = qhullFolder ? undefined : await (await import('qhull-wasm')).loadQhull();
  for (const name of ['delaunay', 'convexHull'] as const) {
    numbl.defaultHost().geometry[name] = (points, dimension) =>
      (qhull ??= qhullFrom(qhullFolder!))[name](points, dimension).facets;
  }
}
