/** A cell such as `1000 rpm` or `T=20`, in its parts. */
export interface Numbered {
  prefix: string;
  number: string;
  unit: string;
}

const NUMBERED =
  /^([^=]*=\s*|\D*?)([-+−]?[.,]?\d+(?:[.,'’]\d+|[ \u00a0\u2009\u202f]\d{3}(?!\d))*(?:[eE][-+]?\d+)?)\s*(.*)$/su;
/** No name with its number and unit is longer, and the pattern's work is bounded by this. */
const MAX_LENGTH = 200;

export function splitNumbered(cell: string): Numbered | undefined {
  const match = cell.length <= MAX_LENGTH && NUMBERED.exec(cell);
  if (!match) return undefined;
  const [, prefix, number, unit] = match;
  // The dash of T-20 may be no sign, and 10:30 or 01/2024 is not one number.
  const isDoubtful = (/\p{L}$/u.test(prefix) && /^[-.,]/.test(number)) || /^[-–/:]\d/.test(unit);
  return isDoubtful ? undefined : { prefix: prefix.replace(/\s*=\s*$/, '=').trim(), number, unit };
}

/** The index of the first cell that is not a number with the prefix and unit of the first cell, or -1. */
export function firstUnlike(cells: string[]): number {
  const model = splitNumbered(cells[0] ?? '');
  if (!model) return 0;
  return cells.findIndex((cell) => {
    const parts = splitNumbered(cell);
    return parts?.prefix !== model.prefix || parts.unit !== model.unit;
  });
}
