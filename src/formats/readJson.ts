import { IsolevelError } from '../core/errors.js';
import { decodeText } from './decodeText.js';

/** `complaint` opens the message of a fault, which gets its line wherever V8 gives a position. */
export function parseJson(text: string, complaint: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const lineAt = (_: string, at: string): string =>
      `at line ${text.slice(0, Number(at)).split(/\r\n?|\n/).length}`;
    const fault = (cause as Error).message
      .replace(/\s+/g, ' ')
      .replace(/(?:in JSON )?at position (\d+).*/, lineAt);
    throw new IsolevelError('bad-file', `${complaint}: ${fault}`, { cause });
  }
}

export function readJson(name: string, bytes: Uint8Array): unknown {
  return parseJson(decodeText(bytes), `${name} is not valid JSON`);
}
