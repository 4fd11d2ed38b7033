import type { MatCell, MatNumeric, MatStruct, MatValue } from './MatValue.js';

/** A list, or what makes its items anew each time it is read. */
export interface Sequence<Item> extends Iterable<Item> {
  length: number;
}

/** A `MatValue` whose numbers and elements need not all exist at once. */
export type Writable =
  | Exclude<MatValue, MatNumeric | MatStruct | MatCell>
  | (Omit<MatNumeric, 're' | 'im'> & { re: Sequence<number>; im?: Sequence<number> })
  | (Omit<MatStruct, 'elements'> & { elements: Sequence<Writable[]> })
  | (Omit<MatCell, 'elements'> & { elements: Sequence<Writable> });

/** The results of `itemAt` for each index. */
export class Computed<Item> implements Sequence<Item> {
  constructor(
    readonly length: number,
    private readonly itemAt: (index: number) => Item,
  ) {}

  *[Symbol.iterator](): Iterator<Item> {
    for (let k = 0; k < this.length; k++) yield this.itemAt(k);
  }
}
