import { badArgument } from '../../core/errors.js';
import { checkDepth, type Fail, failAt } from './Budget.js';
import { ByteWriter } from './ByteWriter.js';
import { ARRAY_OF, CLASS, FLAG, TYPE } from './codes.js';
import type { NumericClass } from './MatValue.js';
import { countOf, IS_HOST_LITTLE_ENDIAN, sparseOf, swapBytes } from './values.js';
import type { Sequence, Writable } from './Writable.js';

/** A variable is given out in pieces of about this many bytes. */
const PIECE_BYTES = 2 ** 20;

const NO_NAME = new Uint8Array(0);

/** Rounds and saturates, as MATLAB's casts do. */
function toInteger(type: NumericClass): (value: number) => number {
  const bits = 8 * ARRAY_OF[type].BYTES_PER_ELEMENT;
  const [least, most] = type.startsWith('u') ? [0, 2 ** bits - 1] : [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  return (value) => Math.min(most, Math.max(least, Math.sign(value) * Math.round(Math.abs(value)) || 0));
}

function store(type: Exclude<NumericClass, 'double'>, values: Iterable<number>): ArrayBuffer {
  if (type === 'single') return new Float32Array(values).buffer;
  const whole = new Float64Array(values).map(toInteger(type));
  if (type !== 'int64' && type !== 'uint64') return new ARRAY_OF[type](whole).buffer;
  // The largest of these is no double: its nearest is one more.
  const most = 2n ** (type === 'int64' ? 63n : 64n) - 1n;
  return new ARRAY_OF[type](Array.from(whole, (value) => (value > most ? most : BigInt(value)))).buffer;
}

function checkName(what: string, name: string): string {
  if (/^[A-Za-z]\w{0,62}$/.test(name)) return name;
  throw badArgument(what, 'a letter and up to 62 more letters, digits or underscores', name);
}

function failOn(path: string): Fail {
  return (fault, code) => failAt(`cannot save ${path}`)(fault, code ?? 'bad-argument');
}

function checkSize(dims: number[], path: string, ...parts: ({ length: number } | undefined)[]): void {
  if (dims.length < 2 || dims.some((size) => size !== (size | 0) || size < 0)) {
    failOn(path)(`no array has size ${dims.join('×')}`);
  }
  const odd = parts.find((part) => part && part.length !== countOf(dims));
  if (odd) failOn(path)(`its size is ${dims.join('×')}, but it has ${odd.length} elements`);
}

/** Writes one variable. An array within it stays in the buffer until it ends, since its length comes first. */
class ArrayWriter extends ByteWriter {
  private depth = 0;

  *array(value: Writable, path: string): Iterable<Uint8Array> {
    checkDepth(this.depth, failOn(path));
    const start = this.length;
    switch (value.kind) {
      case 'unsupported':
        return failOn(path)(`it is ${value.what}`);
      case 'numeric':
        checkSize(value.dims, path, value.re, value.im);
        this.head(CLASS[value.class] | (value.im ? FLAG.complex : 0), value.dims, path);
        yield* this.numbers(value.class, value.re);
        if (value.im) yield* this.numbers(value.class, value.im);
        break;
      case 'logical':
        checkSize(value.dims, path, value.data);
        this.head(CLASS.uint8 | FLAG.logical, value.dims, path);
        this.element(TYPE.uint8, value.data);
        break;
      case 'char':
        checkSize(value.dims, path, value.text);
        this.head(CLASS.char, value.dims, path);
        this.characters(value.text);
        break;
      case 'sparse': {
        checkSize(value.dims, path);
        const { class: type, rowIndices, columnStarts, re, im } = sparseOf(value, failOn(path));
        const flags = CLASS.sparse | (type === 'logical' ? FLAG.logical : 0) | (value.im ? FLAG.complex : 0);
        // MATLAB refuses a matrix with room for no entry.
        this.head(flags, value.dims, path, Math.max(1, re.length));
        for (const indices of [rowIndices, columnStarts]) yield* this.numbers('int32', indices);
        for (const part of im ? [re, im] : [re])
          yield* this.numbers(type === 'logical' ? 'uint8' : type, part);
        break;
      }
      case 'struct':
        checkSize(value.dims, path, value.elements);
        this.head(CLASS.struct, value.dims, path);
        yield* this.structs(value.fields, value.elements, path);
        break;
      case 'cell': {
        checkSize(value.dims, path, value.elements);
        this.head(CLASS.cell, value.dims, path);
        let count = 0;
        for (const one of value.elements) {
          this.inner(one, `${path}{${++count}}`);
          if (this.isFull()) yield this.take();
        }
      }
    }
    if (this.depth > 0) this.endElement(start);
    else yield this.take();
  }

  private isFull(): boolean {
    return this.depth === 0 && this.length >= PIECE_BYTES;
  }

  private inner(value: Writable, path: string): void {
    this.depth++;
    // Nothing is given out at this depth, so one step runs to the end.
    this.array(value, path)[Symbol.iterator]().next();
    this.depth--;
  }

  /** An inner array starts with its tag, and the variable itself has a name. */
  private head(flags: number, dims: number[], path: string, reserved = 0): void {
    if (this.depth > 0) this.element(TYPE.matrix, NO_NAME);
    this.words(TYPE.uint32, [flags, reserved]);
    this.words(TYPE.int32, dims);
    this.element(TYPE.int8, this.depth === 0 ? Buffer.from(path) : NO_NAME);
  }

  /** Two or more sizes or flags, which need no rounding. */
  private words(type: number, values: number[]): void {
    this.word(type);
    this.word(4 * values.length);
    for (const value of values) this.word(value);
    if (values.length % 2 === 1) this.word(0);
  }

  private *numbers(type: NumericClass, values: Sequence<number>): Iterable<Uint8Array> {
    if (type !== 'double') {
      const bytes = new Uint8Array(store(type, values));
      if (!IS_HOST_LITTLE_ENDIAN) swapBytes(bytes, ARRAY_OF[type].BYTES_PER_ELEMENT);
      return this.element(TYPE[type], bytes);
    }
    this.word(TYPE.double);
    this.word(8 * values.length);
    for (const value of values) {
      this.double(value);
      if (this.isFull()) yield this.take();
    }
  }

  /** Octave loads a column of UTF-16 as a row, so ASCII is kept as bytes. */
  private characters(text: string): void {
    if (Buffer.byteLength(text) === text.length) this.element(TYPE.utf8, Buffer.from(text));
    else this.element(TYPE.utf16, Buffer.from(text, 'utf16le'));
  }

  private *structs(fields: string[], elements: Iterable<Writable[]>, path: string): Iterable<Uint8Array> {
    const width = fields.some((field) => field.length >= 32) ? 64 : 32;
    const names = fields.map((field) => checkName(`each field name of ${path}`, field).padEnd(width, '\0'));
    this.element(TYPE.int32, Uint8Array.of(width, 0, 0, 0));
    this.element(TYPE.int8, Buffer.from(names.join('')));
    const paths = fields.map((field) => `${path}.${field}`);
    for (const values of elements) {
      if (values.length !== fields.length) failOn(path)('each element needs a value for each field');
      values.forEach((one, f) => this.inner(one, paths[f]));
      if (this.isFull()) yield this.take();
    }
  }
}

/** The bytes of a variable that follow its tag, piece by piece. */
export function writeArray(name: string, value: Writable): Iterable<Uint8Array> {
  return new ArrayWriter().array(value, checkName('the name of a variable', name));
}
