import { parseNumber } from './parseNumber.js';

export type ComplexEntry = number | { re: number; im: number };

/** Of a matrix that is read: 2000×2000, the most that the engines take. Each complex entry is an object. */
export const MAX_ENTRIES = 4_000_000;

/** A real number, or a complex one as MATLAB (1 + 2i), Python ((1+2j)) or Julia (1 + 2im) writes it. */
export function parseComplex(text: string): ComplexEntry | undefined {
  const word = text
    .trim()
    // Brackets around a real number are left to be refused: to a spreadsheet they mean minus.
    .replace(/^\((.*[ij])\)$/, '$1')
    .replaceAll('−', '-')
    .split(/([+-])/)
    .map((part) => part.trim())
    .join('')
    .replace('+-', '-');
  const unit = /\*?(?:[ij]|im)$/i.exec(word);
  if (!unit) return parseNumber(word);
  const parts = word.slice(0, unit.index).split(/(?<!e)(?=[+-])/i);
  const last = parts.at(-1)!;
  const re = parts.length === 1 ? 0 : parseNumber(parts[0]);
  const im = parseNumber(/^[+-]?$/.test(last) ? `${last}1` : last);
  return parts.length > 2 || re === undefined || im === undefined ? undefined : { re, im };
}
