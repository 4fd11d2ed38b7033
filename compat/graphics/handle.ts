import { badArgument, describe, IsolevelError } from '../../src/core/errors.js';
import { withIdentifier } from '../numeric.js';

/** Returns the value as it is stored, or throws. */
export type Check = (name: string, value: unknown) => unknown;

interface Properties {
  type: string;
  /** The properties that can be set. */
  checks: Record<string, Check>;
  /** Every name that a prefix may stand for. */
  names: string[];
}

const handles = new WeakMap<object, Properties>();

export function refuse(identifier: string, name: string, expected: string, value: unknown): never {
  throw Object.assign(badArgument(name, expected, value), { identifier });
}

function matches({ names }: Properties, given: string): string[] {
  const lower = given.toLowerCase();
  const exact = names.filter((name) => name.toLowerCase() === lower);
  return exact.length > 0 ? exact : names.filter((name) => lower && name.toLowerCase().startsWith(lower));
}

function settableName(properties: Properties, given: string): string {
  const { type, checks } = properties;
  const found = matches(properties, given);
  if (found.length === 1 && found[0] in checks) return found[0];
  if (found.length > 1) {
    const message = `the ${type} property ${describe(given)} is ambiguous: it could be ${found.join(', ')}`;
    throw new IsolevelError('unknown-option', message, { identifier: 'MATLAB:class:AmbiguousProperty' });
  }
  const fault = found.length
    ? `cannot set the ${type} property ${found[0]}`
    : `unknown ${type} property ${describe(given)}`;
  throw new IsolevelError(
    'unknown-option',
    `${fault}; those that can be set are ${Object.keys(checks).join(', ')}`,
    {
      identifier: found.length ? 'MATLAB:class:SetProhibited' : 'MATLAB:hg:InvalidProperty',
    },
  );
}

/**
 * Makes `values` a handle: an assignment is checked, and one that would have no effect is refused.
 * `unsupported` lists MATLAB's other names, so that a prefix means here what it means there.
 */
export function createHandle<T extends { Type: string }>(
  values: T,
  checks: { [Name in keyof T]?: Check },
  unsupported: string[] = [],
): T {
  const names = [...Object.keys(values), ...unsupported];
  const properties: Properties = { type: values.Type, checks: checks as Record<string, Check>, names };
  const handle = new Proxy(values, {
    set(target, key, value): boolean {
      const name = settableName(properties, String(key));
      return withIdentifier('MATLAB:hg:InvalidValue', () =>
        Reflect.set(target, name, properties.checks[name](name, value)),
      );
    },
  });
  handles.set(handle, properties);
  return handle;
}

export function isHandle<T extends { Type: string }>(value: unknown, type: T['Type']): value is T {
  return handles.get(value as object)?.type === type;
}

/** Applies MATLAB's trailing 'Name', value, … arguments, in order. */
export function setProperties(caller: string, handle: object, pairs: unknown[]): void {
  for (let i = 0; i < pairs.length; i += 2) {
    const name = pairs[i];
    if (typeof name !== 'string') {
      refuse('MATLAB:class:BadParamValuePairs', `${caller}: the next argument`, 'a property name', name);
    }
    const known = matches(handles.get(handle)!, name).length > 0;
    if (pairs.length % 2 === 1 && (!known || i === pairs.length - 1)) {
      const expected =
        i === 0
          ? "a line spec such as 'r--', or a property name and its value"
          : 'a property name and its value';
      refuse('MATLAB:class:BadParamValuePairs', `${caller}: the next argument`, expected, name);
    }
    Reflect.set(handle, name, pairs[i + 1]);
  }
}
