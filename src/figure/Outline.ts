/** Corners are told apart to a hundredth of a pixel, as they are written. */
const PER_PIXEL = 100;
/** A corner is one number: x times this, plus y. */
const ROW = 2 ** 26;

/** The outline of a growing union of rings, for the even-odd rule: an edge added twice is inside, and goes. */
export class Outline {
  private readonly neighbours = new Map<number, number[]>();

  /** The pixels must not be negative. */
  add(ring: number[]): void {
    const corner = (i: number): number =>
      Math.round(ring[i] * PER_PIXEL) * ROW + Math.round(ring[i + 1] * PER_PIXEL);
    for (let i = 0, from = corner(ring.length - 2); i < ring.length; i += 2) {
      const to = corner(i);
      if (to !== from) {
        this.toggle(from, to);
        this.toggle(to, from);
      }
      from = to;
    }
  }

  /** Every corner has an even number of edges, so a walk can only end where it began. */
  rings(): number[][] {
    const unused = new Map(Array.from(this.neighbours, ([corner, others]) => [corner, others.slice()]));
    const rings: number[][] = [];
    for (const [start, first] of unused) {
      const ring: number[] = [];
      for (let at = start, others = first; others.length > 0;) {
        ring.push(Math.floor(at / ROW) / PER_PIXEL, (at % ROW) / PER_PIXEL);
        const next = others.pop()!;
        others = unused.get(next)!;
        others.splice(others.indexOf(at), 1);
        at = next;
      }
      if (ring.length > 0) rings.push(ring);
    }
    return rings;
  }

  private toggle(from: number, to: number): void {
    const others = this.neighbours.get(from);
    if (!others) this.neighbours.set(from, [to]);
    else if (!others.includes(to)) others.push(to);
    else if (others.length === 1) this.neighbours.delete(from);
    else others.splice(others.indexOf(to), 1);
  }
}
