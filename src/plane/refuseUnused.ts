import { IsolevelError } from '../core/errors.js';
import type { MethodName } from './methods.js';

/** Refuses options that only `owner` reads when another method runs. `given` is keyed by the caller's names. */
export function refuseUnused(method: MethodName, owner: MethodName, given: Record<string, unknown>): void {
  const name = Object.keys(given).find((key) => given[key] !== undefined);
  if (method === owner || name === undefined) return;
  throw new IsolevelError(
    'bad-argument',
    `${name} needs the method '${owner}', but the method is '${method}'`,
  );
}
