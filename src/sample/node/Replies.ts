import { stripVTControlCharacters } from 'node:util';

/** Longer lines are chatter, and only their end is kept. */
const MAX_LINE = 4096;
const MARK = 'isolevel:';
/** Lets a program echo the point with 15 digits. */
const ECHO_TOLERANCE = 1e-14;

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?\d+))?$/i;
/** Fortran drops the E to make room for a third digit of the exponent. */
const WIDE_EXPONENT = /^([+-]?\d*\.\d+)([+-]\d{3})$/;

/** One number as C, Fortran, MATLAB, Python or R writes it. */
export function readNumber(text: string): number | undefined {
  const match = DECIMAL.exec(text) ?? WIDE_EXPONENT.exec(text);
  if (match) return Number(`${match[1]}e${match[2] ?? 0}`);
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return /^([+-]?nan(\(\w*\))?|NA)$/i.test(text) ? NaN : undefined;
}

/** Tells the replies in one program's output from its chatter, by the rule in docs/programs.md. */
export class Replies {
  /** The first reply since `expect`. */
  value: number | undefined;
  /** A line that shows that replies and points don't pair up. */
  surplus: string | undefined;
  /** Whether the program marks its replies, so that bare numbers are chatter. */
  marked = false;
  /** The last line of chatter since `expect`. */
  chatter = '';
  private point: number[] = [];
  private partial = '';
  private afterName = false;

  expect(x: number, y: number): void {
    this.point = [x, y];
    this.value = undefined;
    this.chatter = '';
  }

  write(text: string): void {
    const lines = (this.partial + text).split(/[\r\n]/);
    this.partial = clip(lines.pop() ?? '');
    for (const line of lines) this.read(stripVTControlCharacters(clip(line)).trim());
  }

  private read(line: string): void {
    if (!line) return;
    const named = this.afterName;
    // MATLAB shows a variable as `name =`, with the value on a later line.
    this.afterName = /^(?!ans\b)[\w.]+ =$/.test(line);
    if (line.includes(MARK) && this.readMarked(line)) return;
    const value = this.marked || named ? undefined : readNumber(line.replace(/^(ans\s*=|\[1\])\s*/, ''));
    if (value === undefined) this.chatter = line;
    else this.take(value, line);
  }

  private readMarked(line: string): boolean {
    const rest = line.slice(line.lastIndexOf(MARK) + MARK.length).trim();
    const numbers = rest.split(/\s+/).map(readNumber);
    const isReply = numbers.length === 3 && numbers.every((number) => number !== undefined);
    if (!isReply && rest !== 'ready') return false;
    if (!this.marked) this.value = this.surplus = undefined;
    this.marked = true;
    if (!isReply) return true;
    if (this.point.every((v, i) => Math.abs(numbers[i] - v) <= ECHO_TOLERANCE * Math.abs(v))) {
      this.take(numbers[2], line);
    } else this.surplus ??= line;
    return true;
  }

  private take(value: number, line: string): void {
    if (this.value === undefined) this.value = value;
    else this.surplus ??= line;
  }
}

function clip(line: string): string {
  return line.length > MAX_LINE ? `…${line.slice(-MAX_LINE)}` : line;
}
