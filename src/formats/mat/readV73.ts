import type * as H5 from 'h5wasm';
import { IsolevelError } from '../../core/errors.js';
import { failAt } from './Budget.js';
import { Hdf5Reader } from './Hdf5Reader.js';
import type { MatValue } from './MatValue.js';

/** The HDF5 data starts after a block that holds MATLAB's header. */
const HDF5_OFFSET = 512;
/** In the library's own memory: this build of it can't reach the disk, whatever a file links to. */
const COPY = '/copy.mat';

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
    file = new hdf5.File(COPY, 'r');
    return new Hdf5Reader(hdf5, file, name).variables();
  } catch (error) {
    if (error instanceof IsolevelError) throw error;
    return failAt(`${name}, byte ${HDF5_OFFSET}`)(
      `the HDF5 data from here to byte ${bytes.length} is cut short or damaged`,
    );
  } finally {
    try {
      file?.close();
    } catch {
      // Closing fails only after damage, which has been reported.
    }
    hdf5.FS!.unlink(COPY);
  }
}
