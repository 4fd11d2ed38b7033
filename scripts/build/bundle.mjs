import { cpSync, existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { buildNumbl, cacheBytecode } from './numbl/buildNumbl.mjs';

/** The files that something loads by name: package.json, the pool of threads, or level.m. */
const ENTRIES = {
  index: 'src/index.ts',
  compat: 'compat/index.ts',
  golden: 'src/golden/index.ts',
  files: 'src/files/index.ts',
  matlab: 'src/matlab/index.ts',
  main: 'src/cli/main.ts',
  nodeSources: 'src/api/nodeSources.ts',
  matlabBridge: 'src/worker/matlabBridge.ts',
  thread: 'src/worker/thread.ts',
};

/** Programs in other languages, which the code finds beside itself. */
const ASSETS = ['src/worker/matlab'];
const LIBRARY = 'src/matlab/library';

/** What users install stays outside the bundle. What the source takes from a development dependency goes inside. */
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const INSTALLED = Object.keys({ ...dependencies, ...peerDependencies });

/** A short text that a module reads from beside itself goes inside, so that it survives the user's bundler too. */
const inlineTexts = {
  name: 'inline-texts',
  setup(builder) {
    const reading = /readFileSync\(new URL\('([\w.]+\.(?:sh|cjs))', import\.meta\.url\), 'utf8'\)/g;
    builder.onLoad({ filter: /[\\/](sample|files)[\\/].*\.ts$/ }, ({ path }) => {
      const textOf = (name) => readFileSync(join(dirname(path), name), 'utf8').replaceAll('\r\n', '\n');
      const contents = readFileSync(path, 'utf8').replace(reading, (_, name) => JSON.stringify(textOf(name)));
      return { contents, loader: 'ts' };
    });
  },
};

/** The CommonJS files stay apart, since their `require` must be Node's own, or that of the user's bundler. */
const keepCommonJs = {
  name: 'keep-commonjs',
  setup(builder) {
    builder.onResolve({ filter: /\.cjs$/ }, ({ path }) => ({ path: `./${basename(path)}`, external: true }));
  },
};

/** One CommonJS file that requires another stays apart from it. MathJax gets its small font in place of its default. */
const requireApart = {
  name: 'require-apart',
  setup(builder) {
    builder.onResolve({ filter: /\.cts$/ }, ({ path, kind }) =>
      kind === 'require-call' ? { path: `./${basename(path, '.cts')}.cjs`, external: true } : undefined,
    );
    builder.onResolve({ filter: /^#default-font\// }, ({ path, kind }) =>
      builder.resolve(path.replace('#default-font', '@mathjax/mathjax-tex-font/cjs'), {
        kind,
        resolveDir: '.',
      }),
    );
  },
};

/**
 * Writes the package's JavaScript into one flat folder. Node spends about half a millisecond on each module, so
 * the hundreds of source files are joined into a few. The entries share those, and so share one `IsolevelError`.
 * Returns the path of the command.
 */
export async function bundle(outdir) {
  const shared = { outdir, platform: 'node', target: 'node20', charset: 'utf8', logLevel: 'warning' };
  await build({
    ...shared,
    entryPoints: ENTRIES,
    format: 'esm',
    bundle: true,
    splitting: true,
    // One character beyond Latin-1 makes V8 keep and scan a whole file at twice the size.
    charset: 'ascii',
    external: INSTALLED,
    plugins: [inlineTexts, keepCommonJs],
  });
  await build({
    ...shared,
    entryPoints: ['src/**/*.cts'],
    entryNames: '[name]',
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    minifyWhitespace: true,
    external: INSTALLED,
    plugins: [requireApart],
  });
  cpSync('node_modules/@mathjax/src/LICENSE', join(outdir, 'mathjaxParts.LICENSE.txt'));
  // Four faces of the family's 22, which saves users 9 MB.
  for (const style of ['', '-Bold', '-Oblique', '-BoldOblique']) {
    cpSync(
      `node_modules/dejavu-fonts-ttf/ttf/DejaVuSans${style}.ttf`,
      join(outdir, `DejaVuSans${style}.ttf`),
    );
  }
  cpSync('node_modules/dejavu-fonts-ttf/LICENSE', join(outdir, 'DejaVuSans.LICENSE.txt'));
  for (const path of ASSETS) cpSync(path, join(outdir, basename(path)), { recursive: true });
  // The functions that scripts get as .m files.
  if (existsSync(LIBRARY)) {
    cpSync(LIBRARY, join(outdir, 'library'), { recursive: true, filter: (path) => !path.endsWith('.ts') });
  }
  await buildNumbl(join(outdir, 'numbl.cjs'));
  cacheBytecode(join(outdir, 'numbl.cjs'));
  return join(outdir, 'main.js');
}
