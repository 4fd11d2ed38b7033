import { parse } from 'csv-parse/sync';
import { IsolevelError, messageOf } from '../core/errors.js';
import { decodeText } from './decodeText.js';

export interface CsvRow {
  cells: string[];
  /** The line of the file, from 1. */
  line: number;
}

/** A spreadsheet's #N/A, #DIV/0! or #### is a cell, and must not hide its row. */
const COMMENT = /^(?:%|sep=|#(?!N\/A|[A-Z/0]+[!?]|#+[,;\t])).*/gm;

/** Spreadsheets pad a table with empty cells below and to the right. */
export function withoutPadding(rows: CsvRow[]): CsvRow[] {
  const widths = rows.map(({ cells }) => cells.findLastIndex(Boolean) + 1);
  const width = widths.reduce((a, b) => Math.max(a, b), 0);
  return rows
    .slice(0, widths.findLastIndex(Boolean) + 1)
    .map(({ cells, line }) => ({ cells: cells.slice(0, width), line }));
}

/** Splits a table into trimmed cells, at tabs, semicolons, commas or blanks. Skips blank and comment lines. */
export function readCsvRows(name: string, bytes: Uint8Array, decimalComma: boolean): CsvRow[] {
  let text = decodeText(bytes).replace(/\r\n?/g, '\n').replace(COMMENT, '');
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
