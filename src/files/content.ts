/** What a file is to hold: text or bytes, whole or in pieces. */
export type Content = string | Uint8Array | Iterable<string> | Iterable<Uint8Array>;

/** Small pieces of text are joined to about this many characters for each call of the system. */
const CHUNK = 2 ** 16;

export function* chunksOf(content: Content): Iterable<string | Uint8Array> {
  if (typeof content === 'string' || content instanceof Uint8Array) return yield content;
  let text = '';
  for (const piece of content) {
    if (typeof piece !== 'string') yield piece;
    else text += piece;
    if (text.length < CHUNK) continue;
    yield text;
    text = '';
  }
  if (text) yield text;
}
