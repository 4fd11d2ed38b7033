import { checkExpressionText, readHeader } from './compileExpression.js';
import { compileSyntax, type Term } from './compileSyntax.js';
import { expressionError } from './expressionError.js';
import { parseExpression, type Syntax } from './parseExpression.js';

const LETTERS = ['x', 'y', 'z'];

interface Formula {
  text: string;
  root: Syntax;
  /** The names in a leading `@(…)`: one for the whole point, or one for each coordinate. */
  header?: readonly string[];
}

function contains(node: Syntax, test: (node: Syntax) => boolean): boolean {
  return test(node) || node.operands.some((operand) => contains(operand, test));
}

/** The expressions of a text, which semicolons outside square brackets part. */
function split(text: string): string[] {
  checkExpressionText(text);
  const parts = text.split(/;(?![^[]*\])/).filter((part) => part.trim() !== '');
  return parts.length > 0 ? parts : [text];
}

function parse(text: string, coordinates: string[]): Formula {
  const [header, start] = readHeader(text, /^\s*@\s*\([^,)]*\)/.test(text) ? ['x'] : coordinates);
  // A column of components is read as a row.
  const close = text.lastIndexOf(']') + 1;
  const row = text.slice(0, close).replaceAll(';', ',') + text.slice(close);
  return { text, root: parseExpression(row, start), header: start > 0 ? header : undefined };
}

/** Whether x is the whole point, as in `x(1)` or `norm(x)`, and not the first of x, y, z. */
function usesWholePoint(formulas: Formula[]): boolean {
  const some = (test: (node: Syntax) => boolean): boolean =>
    formulas.some(({ root }) => contains(root, test));
  if (some(({ token }) => token.kind === 'name' && ['y', 'z'].includes(token.text))) return false;
  return some(({ token }) => token.kind === 'call' && ['x', 'norm', 'sum', 'prod'].includes(token.text));
}

/** Rewrites `point` as a row of the variables, `point(k)` as one of them, and each alias as its variable. */
function compile({ text, root }: Formula, variables: readonly string[], point?: string): Term[] {
  const aliases = point === undefined && variables[0] === 'x1' ? LETTERS.slice(0, variables.length) : [];
  function rewrite({ token, operands }: Syntax): Syntax {
    const variable = (name: string): Syntax => ({
      token: { ...token, kind: 'name', text: name },
      operands: [],
    });
    if (token.kind === 'name' && aliases.includes(token.text)) {
      return variable(variables[aliases.indexOf(token.text)]);
    }
    if (token.kind === 'call' && aliases.includes(token.text)) {
      throw expressionError(
        text,
        token.at,
        `${token.text} is one coordinate here; use x, y, z or x(1), x(2), …`,
      );
    }
    if (token.text !== point) return { token, operands: operands.map(rewrite) };
    if (token.kind === 'name')
      return { token: { ...token, kind: 'open' }, operands: variables.map(variable) };
    const index = operands.length === 1 && operands[0].token.kind === 'number' ? +operands[0].token.text : 0;
    if (variables[index - 1]) return variable(variables[index - 1]);
    throw expressionError(text, token.at, `the index must be a whole number from 1 to ${variables.length}`);
  }
  return compileSyntax(text, rewrite(root), variables);
}

/**
 * Turns MATLAB text into a map of R^n. Each text gives one component, or several in brackets or between
 * semicolons. Coordinates are `x1`, `x(1)`, or `x`, `y`, `z` up to three dimensions. A complex component is NaN.
 */
export function compileMap(texts: readonly string[], n: number): (x: number[]) => number[] {
  const coordinates = Array.from({ length: n }, (_, axis) => `x${axis + 1}`);
  const formulas = texts.flatMap(split).map((text) => parse(text, coordinates));
  const point =
    n > LETTERS.length || usesWholePoint(formulas.filter(({ header }) => !header)) ? 'x' : undefined;
  const terms = formulas.flatMap((formula) => {
    const { header } = formula;
    if (!header) return compile(formula, coordinates, point);
    return header.length === 1 ? compile(formula, coordinates, header[0]) : compile(formula, header);
  });
  return (x) =>
    terms.map(({ evaluate }) => {
      const value = evaluate(x);
      return typeof value === 'number' ? value : NaN;
    });
}
