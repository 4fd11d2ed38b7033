import { padded, TAG_BYTES } from './codes.js';

/** Little-endian bytes in a buffer that grows. */
export class ByteWriter {
  length = 0;
  private bytes = new Uint8Array(256);
  private view = new DataView(this.bytes.buffer);

  word(value: number): void {
    const at = this.advance(4);
    this.view.setUint32(at, value, true);
  }

  double(value: number): void {
    const at = this.advance(8);
    this.view.setFloat64(at, value, true);
  }

  /** An element of a MAT file: its type, its length, and its data, padded. */
  element(type: number, data: Uint8Array): void {
    // Readers insist on the short form for the width of field names.
    const isShort = data.length > 0 && data.length <= 4;
    this.word(isShort ? type + (data.length << 16) : type);
    if (!isShort) this.word(data.length);
    const at = this.advance(isShort ? 4 : padded(data.length));
    this.bytes.set(data, at);
  }

  /** Sets the length of the element that starts at `start`, and ends here. */
  endElement(start: number): void {
    this.view.setUint32(start + 4, this.length - start - TAG_BYTES, true);
  }

  /** The bytes since the last call. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length);
    this.bytes.fill(0, 0, this.length);
    this.length = 0;
    return taken;
  }

  private advance(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.bytes.length) {
      const larger = new Uint8Array(Math.max(this.length, 2 * at));
      larger.set(this.bytes);
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    return at;
  }
}
