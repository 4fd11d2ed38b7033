export type NumericClass =
  'double' | 'single' | 'int8' | 'uint8' | 'int16' | 'uint16' | 'int32' | 'uint32' | 'int64' | 'uint64';

/**
 * The value of a variable in a MAT file. `dims` has at least two entries, and elements are in
 * column-major order, as in MATLAB.
 */
export type MatValue = MatNumeric | MatLogical | MatChar | MatSparse | MatStruct | MatCell | MatUnsupported;

/** Every class is held in doubles. A 64-bit integer that no double equals makes its array unsupported. */
export interface MatNumeric {
  kind: 'numeric';
  class: NumericClass;
  dims: number[];
  re: Float64Array;
  im?: Float64Array;
}

export interface MatLogical {
  kind: 'logical';
  dims: number[];
  /** 0 or 1. */
  data: Uint8Array;
}

export interface MatChar {
  kind: 'char';
  dims: number[];
  /** One UTF-16 code unit an element, so the rows of a matrix are interleaved. */
  text: string;
}

/** Column j holds the entries from `columnStarts[j]` up to `columnStarts[j + 1]`. Indices count from 0. */
export interface MatSparse {
  kind: 'sparse';
  class: 'double' | 'logical';
  dims: number[];
  columnStarts: Int32Array;
  rowIndices: Int32Array;
  re: Float64Array;
  im?: Float64Array;
}

export interface MatStruct {
  kind: 'struct';
  dims: number[];
  fields: string[];
  /** `elements[k][f]` is field `fields[f]` of element k. */
  elements: MatValue[][];
}

export interface MatCell {
  kind: 'cell';
  dims: number[];
  elements: MatValue[];
}

/** Stands for an object, a function handle or the like, so that the rest of the file can be used. */
export interface MatUnsupported {
  kind: 'unsupported';
  /** Completes "it is …": "a function handle". */
  what: string;
}
