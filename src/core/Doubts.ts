import type { Point } from './point.js';
import type { Warning } from './types.js';

function describePoint({ x, y }: Point): string {
  return `(${Number(x.toPrecision(6))}, ${Number(y.toPrecision(6))})`;
}

/** A phrase such as "near (1, 2) and 3 more places". */
export function nearPlaces(first: string, count: number): string {
  return `near ${first}${count === 1 ? '' : ` and ${count - 1} more place${count === 2 ? '' : 's'}`}`;
}

/** Gathers the places where a result is in doubt into one warning for each kind. */
export class Doubts<Code extends string, Place = Point> {
  private readonly found = new Map<Code, { first: string; count: number }>();

  /** Each message is given the phrase of `nearPlaces`. Places other than points of the plane need `describe`. */
  constructor(
    private readonly messages: Record<Code, (where: string) => string>,
    private readonly describe = describePoint as (place: Place) => string,
  ) {}

  add(code: Code, place: Place): void {
    const entry = this.found.get(code);
    if (entry) entry.count++;
    else this.found.set(code, { first: this.describe(place), count: 1 });
  }

  toWarnings(): Warning[] {
    return Array.from(this.found, ([code, { first, count }]) => ({
      code,
      message: this.messages[code](nearPlaces(first, count)),
    }));
  }
}
