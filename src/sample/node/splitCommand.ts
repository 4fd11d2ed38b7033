import { badArgument } from '../../core/errors.js';

/** Outside quotes a backslash escapes only blanks and quotes, so Windows paths need no doubling. */
const PIECE = /'([^']*)'|"((?:\\[^]|[^"\\])*)"|\\([\s'"])|(\s+)|([^'"])/gy;
/** Words that ask for a shell. Passed on as arguments, they would be ignored or misread. */
const SHELL_OPERATOR = /^(\|\|?|&&?|;|<|\d?>>?(&\d|\/.*)?)$/;

/** Splits a command line into words at blanks outside quotes. Nothing is expanded. */
export function splitCommand(text: string): string[] {
  if (typeof text !== 'string') throw badArgument('command', 'text', text);
  const words: string[] = [];
  let word = '';
  let source = '';
  let read = 0;
  for (const [piece, single, double, escaped, blank, plain] of `${text} `.matchAll(PIECE)) {
    // The blank added to end the last word is not one that a final backslash escapes.
    const last = (read += piece.length) > text.length;
    if (!blank) {
      word += last ? '\\' : (single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? plain);
      source += piece;
    }
    if (!blank && !last) continue;
    if (SHELL_OPERATOR.test(source)) {
      throw badArgument('command', `one program, as no shell reads ${source} (use a script)`, text);
    }
    if (source) words.push(word);
    word = source = '';
  }
  if (read <= text.length) throw badArgument('command', 'text in which every quote is closed', text);
  if (!words[0]) throw badArgument('command', 'a program and its arguments', text);
  return words;
}
