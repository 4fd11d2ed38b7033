import { IsolevelError, messageOf } from '../core/errors.js';
import { decodeText } from './decodeText.js';

export function readJson(name: string, bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch (cause) {
    throw new IsolevelError('bad-file', `${name} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}
