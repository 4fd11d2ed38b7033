import { parse } from 'csv-parse/sync';
import { IsolevelError, messageOf } from '../core/errors.js';

export interface CsvRow {
  cells: string[];
  /** The line of the file, from 1. */
  line: number;
}

/** A spreadsheet's #N/A, #DIV/0! or #### is a cell, and must not hide its row. */
const COMMENT = /^(?:%|sep=|#(?!N\/A|[A-Z/0]+[!?]|#+[,;\t])).*/gm;

function decode(bytes: Uint8Array): string {
  // UTF-16 shows in its byte-order mark, or in the zero byte of a first character that is ASCII.
  const [first, second] = bytes;
  const encoding =
    first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** Splits a table into trimmed cells, at tabs, semicolons, commas or blanks. Skips blank and comment lines. */
export function readCsvRows(name: string, bytes: Uint8Array, decimalComma: boolean): CsvRow[] {
  let text = decode(bytes).replace(/\r\n?/g, '\n').replace(COMMENT, '');
  // The last lines hold only numbers, so no label can mislead. Two, in case the file is cut short.
  const tail = text.trimEnd().split(/\n+/).slice(-2).join('\n');
  const marks = [';', ...(decimalComma ? [] : [',']), '\t'];
  const delimiter = marks.find((mark) => tail.includes(mark)) ?? ' ';
  if (delimiter === ' ') text = text.replace(/ +/g, ' ').replace(/^ | $/gm, '');

  const rows: CsvRow[] = [];
  try {
    parse(text, {
      delimiter: decimalComma && tail.includes('","') ? ',' : delimiter,
      trim: delimiter === ',' || delimiter === ';',
      relax_column_count: true,
      skip_empty_lines: true,
      on_record: (cells: string[], { lines }) => {
        rows.push({ cells: cells.map((cell) => cell.trim()), line: lines });
        return null;
      },
    });
  } catch (cause) {
    throw new IsolevelError('bad-file', `${name} is not valid CSV: ${messageOf(cause)}`, { cause });
  }
  return rows;
}
