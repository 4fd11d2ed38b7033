import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { randomUUID } from 'node:crypto';

/** A folder that setup.ts makes anew for each test file. */
export const folder = join(tmpdir(), `isolevel-test-${randomUUID()}`);
