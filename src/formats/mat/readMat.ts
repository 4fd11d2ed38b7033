import { loadHdf5, withHdf5 } from '../hdf5.js';
import { failAt } from './Budget.js';
import { HEADER_BYTES, VERSION_5, VERSION_73, VERSION_OFFSET } from './codes.js';
import { Hdf5Reader } from './Hdf5Reader.js';
import type { MatValue } from './MatValue.js';
import { isV4, readV4 } from './readV4.js';
import { readV5 } from './readV5.js';

/** Enough to pass the comment that Octave starts a text file with. */
const SNIFFED_BYTES = 512;
/** In version 7.3, the HDF5 data starts after a block that holds MATLAB's header. */
const HDF5_OFFSET = 512;

const latin1 = (bytes: Uint8Array, start: number, end: number): string =>
  String.fromCharCode(...bytes.subarray(start, end));

function headerOf(bytes: Uint8Array): { version: number; little: boolean } | undefined {
  const mark = latin1(bytes, VERSION_OFFSET + 2, HEADER_BYTES);
  if (mark !== 'IM' && mark !== 'MI') return undefined;
  const little = mark === 'IM';
  return { little, version: new DataView(bytes.buffer, bytes.byteOffset).getUint16(VERSION_OFFSET, little) };
}

function whyNotMat(bytes: Uint8Array): string {
  const start = latin1(bytes, 0, SNIFFED_BYTES);
  const again = "write it with save('-v7', …)";
  if (bytes.length === 0) return 'the file is empty';
  if (start.startsWith('MATLAB')) return `the ${HEADER_BYTES}-byte header is cut short or damaged`;
  if (/^# (Created by Octave|name: )/m.test(start) || start.startsWith('Octave-1')) {
    return `this is Octave's own format, not a MAT file; ${again}`;
  }
  if (start.startsWith('\x89HDF')) return `this is HDF5 without the header of a MAT file; ${again}`;
  return 'there is no MAT header; if this is a table from save -ascii, give it the extension .txt';
}

/** Whether the bytes start with the header of a MAT file. */
export function isMat(bytes: Uint8Array): boolean {
  const version = headerOf(bytes)?.version;
  return version === VERSION_5 || version === VERSION_73 || isV4(bytes);
}

/** Loads the HDF5 library if these bytes need it. */
export async function prepareMat(bytes: Uint8Array): Promise<void> {
  if (headerOf(bytes)?.version === VERSION_73) await loadHdf5();
}

/** The variables of a MAT file, which messages call `name`. For v7.3, await `prepareMat` first. */
export function readMat(bytes: Uint8Array, name: string): Map<string, MatValue> {
  if (isV4(bytes)) return readV4(bytes, name);
  const { version, little } = headerOf(bytes) ?? failAt(`${name}, byte 0`)(whyNotMat(bytes));
  if (version === VERSION_5) return readV5(bytes, name, little);
  if (version === VERSION_73)
    return withHdf5(bytes, `${name}, byte ${HDF5_OFFSET}`, (file, library) =>
      new Hdf5Reader(library, file, name).variables(),
    );
  return failAt(`${name}, byte ${VERSION_OFFSET}`)(`version 0x${version.toString(16)} is not v5, v7 or v7.3`);
}
