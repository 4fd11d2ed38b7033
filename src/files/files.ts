import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { IsolevelError } from '../core/errors.js';
import { codeOf, fileError } from '../core/fileError.js';
import { chunksOf, type Content } from './content.js';

const CHUNK_BYTES = 2 ** 16;

/** A pipe or a device states no size, and may never end. */
function readStream(path: string, maxBytes: number): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.alloc(CHUNK_BYTES);
    const chunks: Uint8Array[] = [];
    for (let size = 0; size <= maxBytes;) {
      const count = readSync(file, buffer);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      size += count;
    }
    throw new IsolevelError('too-large', `${path} passes the limit of ${maxBytes} bytes`);
  } finally {
    closeSync(file);
  }
}

/** The bytes of a file, refused unread if there are more than `maxBytes`. */
export function readBytes(path: string, maxBytes: number): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return readStream(path, maxBytes);
    const { size } = stats;
    if (size > maxBytes) {
      throw new IsolevelError('too-large', `${path} has ${size} bytes; the limit is ${maxBytes}`);
    }
    return readFileSync(path);
  } catch (error) {
    throw error instanceof IsolevelError ? error : fileError('read', path, error);
  }
}

/** Where a write to `path` lands: the end of its chain of links, whether or not that exists yet. */
function targetOf(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function writeContent(path: string, content: Content, mode?: number): void {
  const file = openSync(path, 'w', mode);
  try {
    for (const chunk of chunksOf(content)) writeFileSync(file, chunk);
    if (fstatSync(file).isFile()) fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function replace(target: string, draft: string, content: Content, existing?: Stats): void {
  writeContent(draft, content, existing?.mode);
  if (existing) {
    // The umask has cut the mode. Where the system forbids one of these, the content still matters more.
    for (const restore of [
      () => chownSync(draft, -1, existing.gid),
      () => chmodSync(draft, existing.mode),
      () => chownSync(draft, existing.uid, -1),
    ]) {
      try {
        restore();
      } catch {
        continue;
      }
    }
  }
  renameSync(draft, target);
}

/** Runs `action`, and says whether Ctrl-C cut it short, which would otherwise end the process there and then. */
function wasInterrupted(action: () => void): boolean {
  // A listener means that the process lives on, and hears of the signal after the write.
  if (!isMainThread || process.listenerCount('SIGINT') > 0) {
    action();
    return false;
  }
  try {
    runInNewContext('action()', { action }, { breakOnSigint: true, displayErrors: false });
    return false;
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') return true;
    throw error;
  }
}

/** Writes a file whole or not at all, making its folder if need be. A link is written through. */
export function writeWhole(path: string, content: Content): void {
  let draft: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe can't be replaced by renaming.
    if (existing && !existing.isFile()) return writeContent(path, content);
    const target = targetOf(path);
    mkdirSync(dirname(target), { recursive: true });
    // Not named after the target, whose name may be as long as a name can be.
    draft = join(dirname(target), `.isolevel-${randomBytes(6).toString('hex')}.tmp`);
    if (!wasInterrupted(() => replace(target, draft!, content, existing))) return;
    rmSync(draft, { force: true });
    process.kill(process.pid, 'SIGINT');
    throw new Error('it was interrupted');
  } catch (error) {
    if (draft && existsSync(draft)) rmSync(draft);
    throw error instanceof IsolevelError ? error : fileError('write', path, error);
  }
}
