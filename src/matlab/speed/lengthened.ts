/** Shorter arrays are copied, which costs less than keeping room for them. */
const SHORTEST = 256;
/** A new buffer is at least this many times as long as the old array, so that `x(end + 1) = v` in a loop takes linear time. */
const ROOM = 1.5;

/** For each buffer with room at its end, the longest array on it. */
const longest = new WeakMap<ArrayBufferLike, Float64Array>();

/** `data` followed by zeros. Unless it `isShared`, the result may use its memory. */
export function lengthened(data: Float64Array, length: number, isShared: boolean): Float64Array {
  if (data.length < SHORTEST || isShared) {
    const copy = new Float64Array(length);
    copy.set(data);
    return copy;
  }
  const bytes = length * data.BYTES_PER_ELEMENT;
  const fits = longest.get(data.buffer) === data && bytes <= data.buffer.byteLength;
  const room = Math.max(length, Math.floor(ROOM * data.length));
  const longer = fits ? new Float64Array(data.buffer, 0, length) : new Float64Array(room).subarray(0, length);
  if (!fits) longer.set(data);
  longest.set(longer.buffer, longer);
  return longer;
}
