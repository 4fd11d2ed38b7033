import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export function circle({ x = 0, y = 0, r = 1, n = 200, phase = 0, turn = 1, level = 1 } = {}) {
  const angles = Array.from({ length: n + 1 }, (_, i) => phase + (turn * 2 * Math.PI * (i % n)) / n);
  const points = angles.flatMap((t) => [x + r * Math.cos(t), y + r * Math.sin(t)]);
  return { level, closed: true, points: Float64Array.from(points) };
}

export const line = (...points) => ({ level: 1, closed: false, points: Float64Array.from(points) });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'isolevel-golden-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
