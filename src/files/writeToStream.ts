import type { Writable } from 'node:stream';
import { chunksOf, type Content } from './content.js';

/** Whether the stream takes more, once it has either drained or failed. */
function drained(stream: Writable): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (isOpen: boolean): void => {
      stream.off('drain', onDrain).off('error', onEnd).off('close', onEnd);
      resolve(isOpen);
    };
    const onDrain = (): void => settle(true);
    const onEnd = (): void => settle(false);
    stream.on('drain', onDrain).on('error', onEnd).on('close', onEnd);
  });
}

/**
 * Writes no faster than the reader reads, since Node would keep the rest in memory. It stops if the stream fails,
 * and leaves the reporting of that to the stream's owner.
 */
export async function writeToStream(stream: Writable, content: Content): Promise<void> {
  for (const chunk of chunksOf(content)) {
    if (!stream.write(chunk) && !(await drained(stream))) return;
  }
}
