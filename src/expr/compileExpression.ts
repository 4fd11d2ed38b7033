import { badArgument, IsolevelError } from '../core/errors.js';
import { compileSyntax, type Term } from './compileSyntax.js';
import { expressionError } from './expressionError.js';
import { parseExpression } from './parseExpression.js';

/** Far beyond any formula typed or pasted; longer ones belong in a module. */
const MAX_LENGTH = 10_000;

/** The names in a leading `@(a,b)`, or else `variables`, and the offset at which the formula starts. */
export function readHeader(
  text: string,
  variables: readonly string[],
): [names: readonly string[], start: number] {
  if (!text.trimStart().startsWith('@')) return [variables, 0];
  const fail = (fault: string): never => {
    throw expressionError(text, text.indexOf('@'), `${fault}, as in @(${variables.join(',')})`);
  };
  const [header, list] = /^\s*@\s*\(([^)]*)\)/.exec(text) ?? fail('expected a list of variables');
  const names = list.trim() ? list.split(',').map((name) => name.trim()) : [];
  if (!names.every((name, k) => name === '~' || (/^[A-Za-z]\w*$/.test(name) && names.indexOf(name) === k))) {
    fail('expected distinct names');
  }
  if (names.length !== variables.length)
    fail(`found ${names.length} variables but expected ${variables.length}`);
  return [names, header.length];
}

export function checkExpressionText(text: string): void {
  if (typeof text !== 'string') throw badArgument('the expression', 'text', text);
  if (text.length > MAX_LENGTH) {
    throw new IsolevelError(
      'too-large',
      `the expression has ${text.length} characters; the limit is ${MAX_LENGTH}`,
    );
  }
}

/** Like `compileExpression`, but the value may be complex, and the arguments come as one list. */
export function compileComplexExpression(text: string, variables: readonly string[]): Term['evaluate'] {
  checkExpressionText(text);
  const [names, start] = readHeader(text, variables);
  const terms = compileSyntax(text, parseExpression(text, start), names);
  if (terms.length !== 1) {
    throw expressionError(text, start, `the value must be one number, but is a row of ${terms.length}`);
  }
  return terms[0].evaluate;
}

/**
 * Turns MATLAB text such as `x.^2 + sin(pi*y)` or `@(a,b) a - b` into a function of `variables`, in order.
 * Where its value is complex, the function returns NaN.
 */
export function compileExpression(
  text: string,
  variables: readonly string[] = ['x', 'y'],
): (...args: number[]) => number {
  const evaluate = compileComplexExpression(text, variables);
  return (...args) => {
    const value = evaluate(args);
    return typeof value === 'number' ? value : NaN;
  };
}
