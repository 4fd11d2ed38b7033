import type { Mark } from './Mark.js';
import { bands } from './bands.js';
import { contour } from './contour.js';
import type { MarkKind } from './kind.js';
import { line } from './line.js';
import { mesh } from './mesh.js';
import { quiver } from './quiver.js';
import { region } from './region.js';
import { rule } from './rule.js';
import { samples } from './samples.js';
import { scatter } from './scatter.js';
import { surface } from './surface.js';
import { textMark as text } from './textMark.js';

const KINDS: { [M in Mark as M['kind']]: MarkKind<M> } = {
  bands,
  contour,
  line,
  mesh,
  quiver,
  region,
  rule,
  samples,
  scatter,
  surface,
  text,
};

export function kindOf(mark: Mark): MarkKind<Mark> {
  return KINDS[mark.kind];
}
