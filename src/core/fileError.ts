import { IsolevelError, messageOf } from './errors.js';

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is as large as the system allows',
};

/** The system's code for a failed call, such as ENOENT. */
export function codeOf(thrown: unknown): string {
  return (thrown as { code?: string } | undefined)?.code ?? '';
}

export function fileError(verb: string, path: string, cause: unknown): IsolevelError {
  const reason = REASONS[codeOf(cause)] ?? messageOf(cause);
  return new IsolevelError('io', `cannot ${verb} ${path}: ${reason}`, { cause });
}
