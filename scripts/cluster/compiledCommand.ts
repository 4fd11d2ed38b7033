import { buildSync } from 'esbuild';

/** Inside the package, so that imports resolve as they do from dist/. */
const FOLDER = 'out/cluster';

let built = false;

/** The path of the command as plain JavaScript, which starts several times as fast as it does under tsx. */
export function compiledCommand(): string {
  if (!built) {
    const options = { outdir: FOLDER, outbase: '.', platform: 'node', logLevel: 'error' } as const;
    buildSync({ ...options, entryPoints: ['src/**/*.ts', 'compat/**/*.ts'] });
    buildSync({ ...options, entryPoints: ['src/**/*.cts'], format: 'cjs', outExtension: { '.js': '.cjs' } });
    built = true;
  }
  return `${FOLDER}/src/cli/main.js`;
}
