import type * as math from 'mathjs';
import { expressionError } from './expressionError.js';
import { mathjs } from './mathjs.js';
import { type Token, tokenize } from './tokenize.js';

/** A leaf, a call, a row, or an operator with its operands. */
export interface Syntax {
  token: Token;
  operands: Syntax[];
}

/** Parsing and evaluation recurse once an operator, so their number bounds the stack. */
const MAX_OPERATORS = 1000;

/** For each MATLAB operator, one that mathjs gives the same precedence. The rest stand for themselves. */
const STAND_INS: Record<string, string> = {
  '.*': '*',
  './': '*',
  '/': '*',
  '\\': '*',
  '.\\': '*',
  '.^': '^',
  '~=': '!=',
  '&&': 'and',
  '||': 'or',
  "'": '^ v',
  ".'": '^ v',
};

/** mathjs sees only the shape of the text, so none of its own names, units or literals can take part. */
function standIn({ kind, text }: Token): string {
  return kind === 'number' || kind === 'name' || kind === 'call' ? 'v' : (STAND_INS[text] ?? text);
}

function isPower(node: math.MathNode): node is math.OperatorNode {
  return node.type === 'OperatorNode' && (node as math.OperatorNode).op === '^';
}

/** Parses MATLAB text from offset `start`: mathjs finds the tree, and it is regrouped where MATLAB differs. */
export function parseExpression(text: string, start: number): Syntax {
  const tokens = tokenize(text, start);
  const excess = tokens.filter(({ kind }) => ['prefix', 'infix', 'transpose'].includes(kind))[MAX_OPERATORS];
  if (excess) throw expressionError(text, excess.at, `more operators than the limit of ${MAX_OPERATORS}`);

  // The tree is walked in reading order, so each node meets its own token again.
  const queue = tokens.filter((token) => !/^[(),\]]$/.test(token.text)).reverse();
  const next = (): Token => queue.pop()!;

  function leftToRight([first, ...rest]: math.MathNode[]): Syntax {
    return rest.reduce((left: Syntax, node): Syntax => {
      const token = next();
      return { token, operands: token.kind === 'transpose' ? [left] : [left, convert(node)] };
    }, convert(first));
  }

  /** mathjs reads a^b^c as a^(b^c), and MATLAB as (a^b)^c. */
  function convertPowers(node: math.MathNode): Syntax {
    const chain: math.MathNode[] = [];
    for (; isPower(node); node = node.args[1]) chain.push(node.args[0]);
    const syntax = leftToRight([...chain, node]);
    while (node.type === 'OperatorNode' && !isPower(node)) node = (node as math.OperatorNode).args[0];
    if (isPower(node)) {
      throw expressionError(text, syntax.token.at, 'a^-b^c is ambiguous: write (a^-b)^c or a^(-b^c)');
    }
    return syntax;
  }

  function convert(node: math.MathNode): Syntax {
    if (node.type === 'ParenthesisNode') return convert((node as math.ParenthesisNode).content);
    // mathjs reads a<b<c as a<b and b<c, and MATLAB as (a<b)<c.
    if (node.type === 'RelationalNode') return leftToRight((node as math.RelationalNode).params);
    if (isPower(node)) return convertPowers(node);
    const { args, items } = node as { args?: math.MathNode[]; items?: math.MathNode[] };
    const children = args ?? items ?? [];
    if (node.type === 'OperatorNode' && children.length === 2) return leftToRight(children);
    return { token: next(), operands: children.map(convert) };
  }

  return convert(mathjs().parse(tokens.map(standIn).join(' ')));
}
