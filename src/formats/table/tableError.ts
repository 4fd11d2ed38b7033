import { IsolevelError } from '../../core/errors.js';

export function tableError(name: string, fault: string): IsolevelError {
  return new IsolevelError('bad-file', `${name}: ${fault}`);
}
