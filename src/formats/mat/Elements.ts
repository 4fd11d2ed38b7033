import { type Budget, type Fail, failAt } from './Budget.js';
import { ARRAY_OF, NUMERIC_CLASSES, padded, TAG_BYTES, TYPE } from './codes.js';
import type { NumericClass } from './MatValue.js';
import { decodeNumbers } from './values.js';

export interface Element {
  type: number;
  data: Uint8Array;
  /** Of the data. */
  offset: number;
  /** As declared. */
  length: number;
}

/** A file, or one inflated variable of it. */
export interface Stream {
  view: DataView;
  little: boolean;
  budget: Budget;
  /** An offset in words, for messages. */
  place(offset: number): string;
}

const STORED_AS = new Map<number, NumericClass>([
  ...NUMERIC_CLASSES.map((name) => [TYPE[name], name] as const),
  [TYPE.utf16, 'uint16'],
  [TYPE.utf32, 'uint32'],
]);

/** Walks a run of tagged elements, and never past its end. */
export class Elements {
  /** Where the element last asked for begins. */
  start: number;
  /** How many bytes too many Octave would declare for what has been read. */
  private excess = 0;

  constructor(
    readonly stream: Stream,
    private offset: number,
    private readonly end: number,
  ) {
    this.start = offset;
  }

  readonly fail: Fail = (fault, code) => failAt(this.stream.place(this.start))(fault, code);

  get left(): number {
    return Math.max(0, this.end - this.offset);
  }

  next(what: string): Element {
    const { view, little } = this.stream;
    this.start = Math.min(this.offset, this.end);
    if (this.left < TAG_BYTES) this.fail(`${what} should follow, but the data is cut short`);
    const word = view.getUint32(this.start, little);
    // Up to four bytes of data fit in the tag itself, with their count in the upper half of its first word.
    const small = word >>> 16 !== 0;
    const length = small ? word >>> 16 : view.getUint32(this.start + 4, little);
    const offset = this.start + (small ? 4 : TAG_BYTES);
    const type = word & 0xffff;
    const room = small ? 4 : this.end - offset;
    // An array's length is checked once its parts are read.
    if (length > room && (small || type !== TYPE.matrix)) this.failShort(what, length, room);
    if (small && type === TYPE.utf8 && length > 2) this.excess += 4;
    this.offset = offset + (small ? 4 : type === TYPE.compressed ? length : padded(length));
    const data = new Uint8Array(view.buffer, view.byteOffset + offset, Math.min(length, room));
    return { type, offset, length, data };
  }

  /** Whether another element follows the next one. */
  hasSeveral(what: string): boolean {
    const ahead = new Elements(this.stream, this.offset, this.end);
    ahead.next(what);
    return ahead.left >= TAG_BYTES;
  }

  private failShort(what: string, length: number, room: number): never {
    return this.fail(
      `${length} bytes are declared for ${what}, but ${room} follow: the file is cut short or damaged`,
    );
  }

  /**
   * Hands the parts of the array just met to `read`. Octave declares four bytes too many for a matrix of
   * three or four characters, and for every array around it, so exactly that much is forgiven.
   */
  inside<T>({ type, offset, length, data }: Element, read: (parts: Elements) => T): T {
    if (type !== TYPE.matrix) this.fail(`an array should start here, but the element has type ${type}`);
    if (data.length === 0 && length > 0) this.failShort('an array', length, 0);
    const parts = new Elements(this.stream, offset, offset + data.length);
    const result = read(parts);
    if (parts.excess > 0 && parts.offset + parts.excess === offset + length) {
      this.excess += parts.excess;
      this.offset = parts.offset;
    } else if (length > data.length) this.failShort('an array', length, data.length);
    else if (parts.left >= TAG_BYTES) this.fail(`${parts.left} bytes are left over in this array`);
    return result;
  }

  skipRest(): void {
    this.offset = this.end;
  }

  /** Undefined if doubles can't hold the numbers. */
  decode({ type, data }: Element, what: string, expected?: number): Float64Array | undefined {
    const stored =
      STORED_AS.get(type) ?? this.fail(`type ${type} is not one of numbers, as needed for ${what}`);
    const count = data.length / ARRAY_OF[stored].BYTES_PER_ELEMENT;
    if (count !== (expected ?? Math.ceil(count))) {
      this.fail(`${expected ?? 'whole'} numbers are needed for ${what}, but ${count} are stored`);
    }
    return decodeNumbers(data, stored, this.stream.little);
  }

  /** A few whole numbers that describe an array. */
  sizes(what: string, least: number, most: number): number[] {
    const element = this.next(what);
    const count = element.data.length / 4;
    if ((element.type !== TYPE.int32 && element.type !== TYPE.uint32) || count < least || count > most) {
      this.fail(`${what} should be ${least === most ? least : `${least} to ${most}`} 32-bit integers`);
    }
    return [...this.decode(element, what)!];
  }

  text(what: string): Uint8Array {
    const { type, data } = this.next(what);
    if (type === TYPE.int8 || type === TYPE.uint8 || type === TYPE.utf8) return data;
    return this.fail(`${what} should be text, but the element has type ${type}`);
  }
}
