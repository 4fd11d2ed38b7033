// The vector kernels of scripts/build/kernels, where each is described, and the memory that they work in.
import { IsolevelError } from '../../core/errors.js';
import { COMPILED } from './compiled.js';

type Name =
  | ('copy' | 'transpose' | 'largest' | 'product')
  | ('householder' | 'adjointTimes' | 'times' | 'subtractOuter')
  | ('realSweep' | 'complexSweep' | 'quotientDifference')
  | ('swapRows' | 'eliminate' | 'substitute' | 'addScattered')
  | ('combine' | 'complexTimes' | 'fourierPass');
export type Kernels = Record<Name, (...sizesAndAddresses: number[]) => number>;

export interface Workspace {
  kernels: Kernels;
  space: Float64Array;
}

/** TypeScript declares it only together with the browser's types. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

/** The bytes of a double. */
export const BYTES = Float64Array.BYTES_PER_ELEMENT;
const PAGE = 65_536;
/** The pages at the end of the memory, in which the kernel of products packs its blocks. */
const RESERVED_PAGES = 3;
/** Addresses pass as signed integers of 32 bits. */
const MAX_BYTES = 2 ** 31 - (RESERVED_PAGES + 1) * PAGE;

let compiled: object | undefined;
let current: Workspace | undefined;

/**
 * The kernels, and at least `length` doubles of their memory, as the last user left them. The next call reuses it.
 * A larger memory is a new one: after one has grown, V8 checks each access to any typed array, at a fifth more time.
 */
export function workspace(length: number): Workspace {
  if (current && length <= current.space.length) return current;
  if (BYTES * length > MAX_BYTES) {
    throw new IsolevelError(
      'too-large',
      `the matrices hold ${length} numbers; the limit is ${MAX_BYTES / BYTES}`,
    );
  }
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(COMPILED), (letter) => letter.charCodeAt(0)));
  const pages = Math.ceil(Math.min(MAX_BYTES, 2 * BYTES * length) / PAGE);
  const memory = new WebAssembly.Memory({ initial: pages + RESERVED_PAGES });
  const kernels = { ...new WebAssembly.Instance(compiled, { env: { memory } }).exports };
  return (current = { kernels, space: new Float64Array(memory.buffer, 0, (pages * PAGE) / BYTES) });
}
