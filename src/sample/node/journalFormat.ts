import { describe, IsolevelError } from '../../core/errors.js';

const VERSION = 1;
const FIRST_LINE = /^# isolevel journal (\d+)$/;
const IDENTITY_LINE = /^# f (\S+)$/;
/** Some editors put this before UTF-8 text. Journals are read a byte to a character. */
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const NUMBER = String.raw`(-?(?:\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|Inf(?:inity)?)|NaN)[ \t]+`;
const RECORD = new RegExp(String.raw`[ \t]*${NUMBER.repeat(3)}(\d+)[ \t\r]*\n`, 'y');
/** Six digits miss one damaged line in a million. Being decimal, they leave a journal a table of numbers. */
const CHECKS = 1e6;

const bits = new DataView(new ArrayBuffer(24));

/** A sum over the bits, so that it also notices rounding. A change to it needs a new version. */
function checkOf(x: number, y: number, value: number): number {
  bits.setFloat64(0, x);
  bits.setFloat64(8, y);
  bits.setFloat64(16, value);
  // NaN has many bit patterns.
  if (Number.isNaN(value)) bits.setBigUint64(16, 0x7ff8000000000000n);
  let sum = 1;
  for (let at = 0; at < bits.byteLength; at += 4) {
    sum = Math.imul(sum ^ bits.getInt32(at), 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  return (sum >>> 0) % CHECKS;
}

/** The shortest text that reads back as the same number. Octave can't load "Infinity". */
export function exactText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', 'Inf');
}

function numberOf(text: string): number {
  return Number(text.endsWith('f') ? `${text}inity` : text);
}

export function formatHeader(identity: string): string {
  return `# isolevel journal ${VERSION}\n# f ${identity}\n# x y value check\n`;
}

export function formatRecord(x: number, y: number, value: number): string {
  return `${exactText(x)} ${exactText(y)} ${exactText(value)} ${checkOf(x, y, value)}\n`;
}

/** Whether the text is a header or the start of one, so that nothing is lost. A power cut can leave zeros. */
function isAtMostHeader(text: string, identity: string): boolean {
  const zeros = text.indexOf('\0');
  const written = zeros < 0 ? text : text.slice(0, zeros);
  const header = formatHeader(/^.*\n# f (\S+)/.exec(written)?.[1] ?? identity);
  return (
    header.startsWith(written) &&
    (zeros < 0 || (text.length <= formatHeader(identity).length && !/[^\0]/.test(text.slice(zeros))))
  );
}

function refusal(path: string, complaint: string): IsolevelError {
  return new IsolevelError('bad-file', `${path} ${complaint}`);
}

function notAJournal(path: string, firstLine: string): IsolevelError {
  if (/^(\xff\xfe|\xfe\xff)?\0?#\0 \0i\0s\0o\0l|^# isolevel journal \d+\r/.test(firstLine)) {
    return refusal(path, 'was saved as UTF-16 or with CR line ends: save it as UTF-8 with LF line ends');
  }
  return refusal(path, 'is not an isolevel journal, and is left as it is: give the journal another name');
}

function damaged(path: string, line: number, complaint: string): IsolevelError {
  return refusal(path, `is damaged at line ${line}: ${complaint}`);
}

/** Checks a line that holds no value. Headers may recur, so that journals can be joined end to end. */
function checkOtherLine(content: string, line: number, path: string, identity: string): void {
  const version = FIRST_LINE.exec(content)?.[1];
  const owner = IDENTITY_LINE.exec(content)?.[1];
  if (line === 1 && !version) throw notAJournal(path, content);
  if (version && Number(version) !== VERSION) {
    throw refusal(
      path,
      `is a journal of version ${version}, but this isolevel reads version ${VERSION}: ` +
        'upgrade isolevel, or give the journal another name',
    );
  }
  if (line === 2 && !owner)
    throw damaged(path, line, `expected "# f" and a hash, but found ${describe(content)}`);
  if (owner && owner !== identity) {
    throw refusal(
      path,
      'is the journal of a different f: give the journal another name, or delete it to start again. ' +
        `If f still gives the same values, change line ${line} to "# f ${identity}"`,
    );
  }
  if (content !== '' && !content.startsWith('#')) {
    throw damaged(
      path,
      line,
      `expected x, y, value and check, but found ${describe(content)}. Delete that line to go on`,
    );
  }
}

/**
 * Hands each value to `found`, and returns the length of the text to keep: up to the last line break, as
 * what follows it was cut short, or 0 if the header is still to be written.
 */
export function parseJournal(
  text: string,
  path: string,
  identity: string,
  found: (x: number, y: number, value: number) => void,
): number {
  if (isAtMostHeader(text, identity)) return 0;
  let at = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
  for (let line = 1; ; line++) {
    RECORD.lastIndex = at;
    const record = line > 2 && RECORD.exec(text);
    if (record) {
      const x = numberOf(record[1]);
      const y = numberOf(record[2]);
      const value = numberOf(record[3]);
      if (Number(record[4]) !== checkOf(x, y, value)) {
        throw damaged(
          path,
          line,
          'its numbers have changed since they were written. Delete that line to go on',
        );
      }
      found(x, y, value);
      at = RECORD.lastIndex;
      continue;
    }
    const end = text.indexOf('\n', at);
    if (end < 0 && line > 2) return at;
    checkOtherLine(text.slice(at, end < 0 ? undefined : end).trim(), line, path, identity);
    if (end < 0) throw damaged(path, line, 'the header ends early. The file holds no values, so delete it');
    at = end + 1;
  }
}
