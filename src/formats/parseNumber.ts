const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A decimal number, Inf or NaN; otherwise undefined. Unlike `Number`, it refuses '' and '0x10'. */
export function parseNumber(text: string): number | undefined {
  const word = text.trim().replaceAll('−', '-');
  if (DECIMAL.test(word)) return Number(word);
  if (/^[+-]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(word) ? NaN : undefined;
}
