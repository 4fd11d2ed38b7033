import type * as bullmq from 'bullmq';
import type { Redis } from 'ioredis';
import { IsolevelError } from '../../../core/errors.js';

export type Bullmq = Pick<typeof bullmq, 'Queue' | 'Worker'> & { Redis: typeof Redis };

/** Without it msgpackr, which BullMQ imports, loads a native add-on. */
const NO_ADD_ON = 'MSGPACKR_NATIVE_ACCELERATION_DISABLED';

async function load(): Promise<Bullmq> {
  const before = process.env[NO_ADD_ON];
  process.env[NO_ADD_ON] = 'true';
  try {
    const { Redis } = await import('ioredis');
    const { Queue, Worker } = await import('bullmq');
    return { Queue, Worker, Redis };
  } catch (cause) {
    if (!/MODULE_NOT_FOUND$/.test(Object(cause).code)) throw cause;
    throw new IsolevelError('io', 'a queue needs two more packages: npm install bullmq@6 ioredis@6', {
      cause,
    });
  } finally {
    if (before === undefined) delete process.env[NO_ADD_ON];
    else process.env[NO_ADD_ON] = before;
  }
}

let loaded: Promise<Bullmq> | undefined;

export function loadBullmq(): Promise<Bullmq> {
  return (loaded ??= load());
}
