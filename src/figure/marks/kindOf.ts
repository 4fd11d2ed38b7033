import type { Mark } from '../model.js';
import { contour } from './contour.js';
import type { MarkKind } from './kind.js';
import { line } from './line.js';
import { region } from './region.js';
import { samples } from './samples.js';

const KINDS: { [M in Mark as M['kind']]: MarkKind<M> } = { contour, line, region, samples };

export function kindOf(mark: Mark): MarkKind<Mark> {
  return KINDS[mark.kind];
}
