import type * as core from 'numbl';
import type * as node from 'numbl/node';
import { IsolevelError } from '../core/errors.js';
import { prepareMat } from '../formats/mat/readMat.js';
import { complexSvd } from './complexSvd.js';

/** The binding leans on numbl's inner objects, so package.json pins the release that the tests run. */
export const NUMBL_VERSION = '0.4.24';

export type Numbl = typeof core & Pick<typeof node, 'NodeFileIOAdapter' | 'NodeSystemAdapter' | 'scanMFiles'>;
export type Value = core.RuntimeValue;

interface Frame {
  callerFile: string | null;
  callerLine: number;
}

/** What is used of numbl's running interpreter, whose type it doesn't export. */
export interface Runtime {
  $file: string | null;
  $line: number;
  $callStack: Frame[];
  searchPaths: string[];
  callBuiltin(name: string, outputs: number, args: Value[]): unknown;
  /** Indexing a function handle calls it. */
  index(base: Value, args: Value[], outputs: number): unknown;
  annotateError(error: unknown): void;
}

/** Never calls numbl's `initNodePlatform`, which is what loads its native addon and koffi. */
export async function loadNumbl(): Promise<Numbl> {
  try {
    const [main, { NodeFileIOAdapter, NodeSystemAdapter, scanMFiles }] = await Promise.all([
      import('numbl'),
      import('numbl/node'),
    ]);
    // Qhull, in WebAssembly, is behind delaunay in three dimensions.
    await main.loadDelaunayBackend();
    const { numeric } = main.defaultHost();
    const svdComplex = complexSvd(numeric.bridge().svd);
    numeric.register({ name: 'isolevel', priority: 0, entries: { svdComplex } });
    // Scripts run synchronously, so `load` can't wait for this.
    await prepareMat();
    return { ...main, NodeFileIOAdapter, NodeSystemAdapter, scanMFiles };
  } catch (cause) {
    if (!/^ERR_(MODULE_NOT_FOUND|PACKAGE_PATH_NOT_EXPORTED)$/.test(Object(cause).code)) throw cause;
    const install = `npm install --save-exact numbl@${NUMBL_VERSION}`;
    throw new IsolevelError('io', `running .m files needs the package numbl: ${install}`, { cause });
  }
}
