import type * as core from 'numbl';
import type * as node from 'numbl/node';
import { IsolevelError } from '../core/errors.js';

/** The binding leans on numbl's inner objects, so only the release that the tests run is accepted. */
export const NUMBL_VERSION = '0.4.24';

export type Numbl = typeof core & Pick<typeof node, 'NodeFileIOAdapter' | 'NodeSystemAdapter' | 'scanMFiles'>;
export type Value = core.RuntimeValue;
export type Runtime = NonNullable<core.SessionState['baseEnv']['rt']>;

/** Never calls numbl's `initNodePlatform`, which is what loads its native addon and koffi. */
export async function loadNumbl(): Promise<Numbl> {
  try {
    const [main, { NodeFileIOAdapter, NodeSystemAdapter, scanMFiles }] = await Promise.all([
      import('numbl'),
      import('numbl/node'),
    ]);
    // Qhull, in WebAssembly, is behind delaunay and griddata.
    await main.loadDelaunayBackend();
    return { ...main, NodeFileIOAdapter, NodeSystemAdapter, scanMFiles };
  } catch (cause) {
    const install = `npm install --save-exact numbl@${NUMBL_VERSION}`;
    throw new IsolevelError('io', `running .m files needs the package numbl: ${install}`, { cause });
  }
}
