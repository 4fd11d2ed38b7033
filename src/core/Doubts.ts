import type { Point } from './point.js';
import type { Warning } from './types.js';

export function describePoint({ x, y }: Point): string {
  return `(${Number(x.toPrecision(6))}, ${Number(y.toPrecision(6))})`;
}

/** Gathers the places where a result is in doubt into one warning for each kind. */
export class Doubts<Code extends string> {
  private readonly found = new Map<Code, { first: Point; count: number }>();

  /** Each message is given a phrase such as "near (1, 2) and 3 more places". */
  constructor(private readonly messages: Record<Code, (where: string) => string>) {}

  add(code: Code, place: Point): void {
    const entry = this.found.get(code);
    if (entry) entry.count++;
    else this.found.set(code, { first: place, count: 1 });
  }

  toWarnings(): Warning[] {
    return Array.from(this.found, ([code, { first, count }]) => {
      const others = count === 1 ? '' : ` and ${count - 1} more place${count === 2 ? '' : 's'}`;
      return { code, message: this.messages[code](`near ${describePoint(first)}${others}`) };
    });
  }
}
