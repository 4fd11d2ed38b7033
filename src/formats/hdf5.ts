import { runInNewContext } from 'node:vm';
import type * as H5 from 'h5wasm';
import { IsolevelError } from '../core/errors.js';
import { NUMERIC_CLASSES } from './mat/codes.js';
import type { NumericClass } from './mat/MatValue.js';

/** In the library's own memory: this build of it can't reach the disk, whatever a file links to. */
const COPY = '/copy.h5';

/** Some damage sends the library into an endless loop. These are many times what a sound file takes. */
const PATIENCE_MS = 10_000;
const PATIENCE_MS_PER_BYTE = 0.02;

/** HDF5's classes of types. */
const [INTEGER, FLOAT] = [0, 1];

let hdf5: typeof H5 | undefined;
let loadNow: (() => typeof H5) | undefined;

/** For callers that can't await `loadHdf5`: `load` is called when HDF5 data is first met. */
export function loadHdf5OnUse(load: () => typeof H5): void {
  loadNow = load;
}

export async function loadHdf5(): Promise<void> {
  const library = await import('h5wasm');
  // By default, a failed read prints a trace and returns whatever was in memory.
  (await library.ready).activate_throwing_error_handler();
  hdf5 = library;
}

export function storedAs({ type, size, signed }: H5.Metadata): NumericClass | undefined {
  const float = size === 8 ? 'double' : size === 4 ? 'single' : '';
  const name = type === FLOAT ? float : type === INTEGER ? `${signed ? '' : 'u'}int${8 * size}` : '';
  return NUMERIC_CLASSES.find((one) => one === name);
}

/** Opens HDF5 data, which messages place at `place`, for as long as `use` runs. Await `loadHdf5` first. */
export function withHdf5<Result>(
  bytes: Uint8Array,
  place: string,
  use: (file: H5.File, library: typeof H5) => Result,
): Result {
  hdf5 ??= loadNow?.();
  if (!hdf5) throw new IsolevelError('bad-file', `${place}: the reader of HDF5 data is not loaded`);
  const library = hdf5;
  library.FS!.writeFile(COPY, bytes);
  let file: H5.File | undefined;
  try {
    const read = (): Result => use((file = new library.File(COPY, 'r')), library);
    // Only a script's timeout can interrupt synchronous WebAssembly.
    const timeout = Math.ceil(PATIENCE_MS + PATIENCE_MS_PER_BYTE * bytes.length);
    return runInNewContext('read()', { read }, { timeout });
  } catch (error) {
    if (error instanceof IsolevelError) throw error;
    const stalled = (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    const fault = stalled ? 'takes too long to read, and is probably damaged' : 'is cut short or damaged';
    throw new IsolevelError('bad-file', `${place}: the HDF5 data from here to byte ${bytes.length} ${fault}`);
  } finally {
    try {
      file?.close();
    } catch {
      // Closing fails only after damage, which has been reported.
    }
    library.FS!.unlink(COPY);
  }
}
