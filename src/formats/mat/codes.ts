// The numbers of the level 5 format, which MATLAB's -v6 and -v7 both write.
import type { NumericClass } from './MatValue.js';

export const HEADER_BYTES = 128;
export const VERSION_OFFSET = 124;
export const VERSION_5 = 0x0100;
export const VERSION_73 = 0x0200;
export const TAG_BYTES = 8;

/** How the bytes of an element are to be read. */
export const TYPE = {
  int8: 1,
  uint8: 2,
  int16: 3,
  uint16: 4,
  int32: 5,
  uint32: 6,
  single: 7,
  double: 9,
  int64: 12,
  uint64: 13,
  matrix: 14,
  compressed: 15,
  utf8: 16,
  utf16: 17,
  utf32: 18,
} as const;

/** What an array is in MATLAB. Its numbers may be stored in a narrower type. */
export const CLASS = {
  cell: 1,
  struct: 2,
  object: 3,
  char: 4,
  sparse: 5,
  double: 6,
  single: 7,
  int8: 8,
  uint8: 9,
  int16: 10,
  uint16: 11,
  int32: 12,
  uint32: 13,
  int64: 14,
  uint64: 15,
  function: 16,
  opaque: 17,
} as const;

export const FLAG = { logical: 0x200, complex: 0x800 } as const;

export const ARRAY_OF = {
  double: Float64Array,
  single: Float32Array,
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
} as const;

export const NUMERIC_CLASSES = Object.keys(ARRAY_OF) as NumericClass[];

/** Elements start at multiples of eight bytes. */
export const padded = (length: number): number => Math.ceil(length / 8) * 8;
