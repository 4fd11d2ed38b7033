// Makes one CommonJS file of numbl's library, with our patches applied. node_modules is only read.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';
import { Script } from 'node:vm';
import { applyPatches } from './applyPatches.mjs';

const HERE = dirname(fileURLToPath(import.meta.url));
const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const NUMBL = join(ROOT, 'node_modules/numbl');
const CHUNK = 'chunk-SDMD2XRR.js';
/** From here on, node.js holds the native addon, the C compiler and the GPU, which stay out. */
const NATIVE_PART = '// src/nodeGpuHelper.ts';

const read = (...parts) => readFileSync(join(...parts), 'utf8').replaceAll('\r\n', '\n');

const readPatches = () =>
  readdirSync(join(HERE, 'patches'))
    .sort()
    .map((name) => ({ name, text: read(HERE, 'patches', name) }));

/** Writes the library to `path`, under a notice of its licence and of our changes. */
export async function buildNumbl(path) {
  const { build } = await import('esbuild');
  const folder = join(NUMBL, 'dist-lib');
  const sources = applyPatches(readPatches(), {
    'lib.js': read(folder, 'lib.js'),
    [CHUNK]: read(folder, CHUNK),
    'node.js': `${read(folder, 'node.js').split(NATIVE_PART)[0]}export { NodeFileIOAdapter };`,
  });
  const { version } = JSON.parse(read(NUMBL, 'package.json'));
  const notice = `numbl ${version}, changed for isolevel by the patches in scripts/build/numbl/patches.`;
  const { outputFiles } = await build({
    entryPoints: [join(HERE, 'entry.mjs')],
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    lineLimit: 500,
    logLevel: 'error',
    external: ['fflate', 'qhull-wasm'],
    banner: { js: `/*! ${notice}\n\n${read(NUMBL, 'LICENSE')}*/` },
    plugins: [
      {
        name: 'patched-numbl',
        setup(builder) {
          builder.onResolve({ filter: /^numbl\/|chunk-\w+\.js$/ }, (found) => ({
            path: found.path === 'numbl/chunk.js' ? CHUNK : basename(found.path),
            namespace: 'numbl',
          }));
          builder.onLoad({ filter: /./, namespace: 'numbl' }, (found) => ({ contents: sources[found.path] }));
        },
      },
    ],
  });
  // Several test processes may build at once, and none may read half a file.
  const partial = `${path}.${randomUUID()}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(partial, outputFiles[0].contents);
  renameSync(partial, path);
}

/** Writes V8's bytecode beside the library, after loading it, so that what loading runs is compiled too. */
export function cacheBytecode(path) {
  const script = new Script(Module.wrap(readFileSync(path, 'latin1')), { filename: basename(path) });
  const module = { exports: {} };
  script.runInThisContext()(module.exports, createRequire(import.meta.url), module);
  writeFileSync(`${path}.cache`, script.createCachedData());
}

/** The same library for code that runs from source. It is built again when anything in it changes. */
export async function cachedNumbl() {
  const inputs = [
    read(NUMBL, 'package.json'),
    ...['buildNumbl.mjs', 'applyPatches.mjs', 'entry.mjs'].map((name) => read(HERE, name)),
    ...readPatches().map(({ text }) => text),
  ];
  const hash = createHash('sha256').update(inputs.join('\0')).digest('hex').slice(0, 12);
  const path = join(ROOT, 'out', `numbl-${hash}.cjs`);
  if (!existsSync(path)) await buildNumbl(path);
  return path;
}
