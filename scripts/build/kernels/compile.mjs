// Compiles the .as files here to WebAssembly, and writes it into the source as text, so that any bundler can carry it.
// The build runs this. The result is committed too, so that tests run from source without a build.
import { Buffer } from 'node:buffer';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { URL } from 'node:url';
import asc from 'assemblyscript/asc';

const source = readdirSync(new URL('.', import.meta.url))
  .filter((name) => name.endsWith('.as'))
  .sort()
  .map((name) => readFileSync(new URL(name, import.meta.url), 'utf8'))
  .join('\n');
const options = { optimizeLevel: 3, enable: ['simd'], runtime: 'stub', noAssert: true, importMemory: true };
const { error, stderr, binary } = await asc.compileString(source, options);
if (error) throw new Error(`the kernels do not compile:\n${stderr}`);
writeFileSync(
  new URL('../../../src/linalg/kernels/compiled.ts', import.meta.url),
  '// Written by scripts/build/kernels/compile.mjs from the .as files beside it. Do not edit.\n' +
    `export const COMPILED: string =\n  '${Buffer.from(binary).toString('base64')}';\n`,
);
