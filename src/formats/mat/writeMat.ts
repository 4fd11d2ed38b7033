import { zlibSync } from 'fflate';
import { IsolevelError } from '../../core/errors.js';
import { TAG_BYTES, TYPE, VERSION_5, VERSION_OFFSET } from './codes.js';
import type { Writable } from './Writable.js';
import { writeArray } from './writeArray.js';

/** With no date or platform, so that the same variables give the same bytes. */
const DESCRIPTION = 'MATLAB 5.0 MAT-file, written by isolevel';
const DESCRIPTION_BYTES = 116;
/** MATLAB's limit for a variable in a v7 file. */
const MAX_VARIABLE_BYTES = 2 ** 31 - 1;
/** Computed doubles hardly compress, so more effort buys only time. */
const COMPRESSION_LEVEL = 1;
/** A compressed variable starts with its length, so it must be held whole. In a stream, a larger one is left plain. */
const MOST_COMPRESSED_BYTES = 2 ** 26;

type Variables = Iterable<readonly [string, Writable]>;

function tag(type: number, length: number): Uint8Array {
  const bytes = Buffer.alloc(TAG_BYTES);
  bytes.writeUInt32LE(type);
  bytes.writeUInt32LE(length, 4);
  return bytes;
}

function* variable(name: string, value: Writable, mostCompressed: number): Iterable<Uint8Array> {
  let held: Uint8Array[] | undefined = [];
  let length = 0;
  for (const piece of writeArray(name, value)) {
    length += piece.length;
    if (length > MAX_VARIABLE_BYTES) {
      throw new IsolevelError(
        'too-large',
        `${name} passes the limit of ${MAX_VARIABLE_BYTES} bytes for a MAT file`,
      );
    }
    if (length > mostCompressed) held = undefined;
    held?.push(piece);
  }
  if (!held) {
    yield tag(TYPE.matrix, length);
    return yield* writeArray(name, value);
  }
  // It is deflated in JavaScript, since the bytes from Node's zlib vary with release and processor.
  const plain = Buffer.concat([tag(TYPE.matrix, length), ...held]);
  const compressed = zlibSync(plain, { level: COMPRESSION_LEVEL });
  yield* [tag(TYPE.compressed, compressed.length), compressed];
}

/** A v7 file, piece by piece. */
export function* streamMat(
  variables: Variables,
  mostCompressed: number = MOST_COMPRESSED_BYTES,
): Iterable<Uint8Array> {
  const header = Buffer.alloc(VERSION_OFFSET + 4);
  header.write(DESCRIPTION.padEnd(DESCRIPTION_BYTES));
  header.writeUInt16LE(VERSION_5, VERSION_OFFSET);
  header.write('IM', VERSION_OFFSET + 2);
  yield header;
  for (const [name, value] of variables) yield* variable(name, value, mostCompressed);
}

/** A whole v7 file, with every variable compressed. */
export function writeMat(variables: Variables): Uint8Array {
  return Buffer.concat([...streamMat(variables, Infinity)]);
}
