import { runInNewContext } from 'node:vm';
import type * as H5 from 'h5wasm';
import { IsolevelError } from '../../core/errors.js';
import { failAt } from './Budget.js';
import { Hdf5Reader } from './Hdf5Reader.js';
import type { MatValue } from './MatValue.js';

/** The HDF5 data starts after a block that holds MATLAB's header. */
const HDF5_OFFSET = 512;
/** In the library's own memory: this build of it can't reach the disk, whatever a file links to. */
const COPY = '/copy.mat';

/** Some damage sends the library into an endless loop. These are many times what a sound file takes. */
const PATIENCE_MS = 10_000;
const PATIENCE_MS_PER_BYTE = 0.02;

let hdf5: typeof H5 | undefined;

export async function loadHdf5(): Promise<void> {
  const library = await import('h5wasm');
  // By default, a failed read prints a trace and returns whatever was in memory.
  (await library.ready).activate_throwing_error_handler();
  hdf5 = library;
}

/** The variables of a v7.3 file. */
export function readV73(bytes: Uint8Array, name: string): Map<string, MatValue> {
  if (!hdf5) throw new IsolevelError('bad-file', `${name} is a v7.3 file, whose reader is not loaded`);
  hdf5.FS!.writeFile(COPY, bytes);
  let file: H5.File | undefined;
  try {
    const library = hdf5;
    const read = (): Map<string, MatValue> => {
      file = new library.File(COPY, 'r');
      return new Hdf5Reader(library, file, name).variables();
    };
    // Only a script's timeout can interrupt synchronous WebAssembly.
    const timeout = Math.ceil(PATIENCE_MS + PATIENCE_MS_PER_BYTE * bytes.length);
    return runInNewContext('read()', { read }, { timeout });
  } catch (error) {
    if (error instanceof IsolevelError) throw error;
    const stalled = (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    const fault = stalled ? 'takes too long to read, and is probably damaged' : 'is cut short or damaged';
    return failAt(`${name}, byte ${HDF5_OFFSET}`)(`the HDF5 data from here to byte ${bytes.length} ${fault}`);
  } finally {
    try {
      file?.close();
    } catch {
      // Closing fails only after damage, which has been reported.
    }
    hdf5.FS!.unlink(COPY);
  }
}
