// What searches and workers put in Redis. Each f has a BullMQ queue, named by its identity, so a
// worker never sees a job for another f. Each search has a stream on which it gets its replies.
import { randomBytes } from 'node:crypto';

/** Starts every key and channel. The number is the version of this protocol. */
export const PREFIX = 'isolevel:1';
/** The set of identities that have a queue. */
export const QUEUES_KEY = `${PREFIX}:queues`;

export const repliesKey = (search: string): string => `${PREFIX}:replies:${search}`;

/** Names a search or a worker. */
export const newName = (): string => randomBytes(8).toString('hex');

export const jobIdOf = (search: string, serial: number): string => `${search}-${serial}`;

export const searchOf = (jobId: string): string | undefined => /^([0-9a-f]{16})-\d+$/.exec(jobId)?.[1];

const BEYOND_JSON = ['NaN', 'Infinity', '-Infinity', '-0'];

/** The numbers that JSON would lose are spelt out. */
export function encodeNumber(value: number): number | string {
  if (Object.is(value, -0)) return '-0';
  return Number.isFinite(value) ? value : String(value);
}

function decodeNumber(data: unknown): number | undefined {
  if (typeof data === 'number') return data;
  return BEYOND_JSON.includes(data as string) ? Number(data) : undefined;
}

export function decodePoint(data: unknown): Float64Array | undefined {
  const point = Array.isArray(data) && data.length === 2 ? data.map(decodeNumber) : [undefined];
  return point.every(Number.isFinite) ? Float64Array.from(point as number[]) : undefined;
}

/** With `asNaN`, the worker was told to take a failure for a hole in the domain. */
export type Reply = { job: string; value: number } | { job: string; failure: string; asNaN: boolean };

export function encodeReply(reply: Reply): string {
  return JSON.stringify('value' in reply ? { job: reply.job, value: encodeNumber(reply.value) } : reply);
}

export function decodeReply(text: string): Reply | undefined {
  try {
    const { job, value, failure, asNaN } = JSON.parse(text);
    if (typeof job !== 'string') return undefined;
    if (typeof failure === 'string')
      return { job, failure: failure.replace(/\p{Cc}+/gu, ' '), asNaN: asNaN === true };
    const number = decodeNumber(value);
    return number === undefined ? undefined : { job, value: number };
  } catch {
    return undefined;
  }
}
