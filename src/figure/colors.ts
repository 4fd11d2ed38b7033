import type { Axes } from './model.js';

export type Rgb = [red: number, green: number, blue: number];

/** Evenly spaced stops from indigo through blue, teal and green to yellow, in the manner of parula. */
const STOPS: Rgb[] = [
  [0.24, 0.15, 0.66],
  [0.28, 0.3, 0.94],
  [0.2, 0.48, 0.99],
  [0.13, 0.63, 0.9],
  [0.07, 0.74, 0.73],
  [0.28, 0.8, 0.52],
  [0.77, 0.76, 0.17],
  [0.99, 0.77, 0.22],
  [0.97, 0.97, 0.09],
];

/** Levels spread by rank stop short of the map's pale yellow, in which a thin line vanishes on white. */
const LAST_LEGIBLE = 0.86;
/** A lone level is a strong blue. */
const LONE_LEVEL = 0.12;

/** Components run from 0 to 1. */
export function hexColor(rgb: readonly number[]): string {
  const bytes = rgb.map((part) => Math.round(part * 255).toString(16));
  return `#${bytes.map((byte) => byte.padStart(2, '0')).join('')}`;
}

function colorAt(share: number): string {
  const position = Math.min(1, Math.max(0, share)) * (STOPS.length - 1);
  const i = Math.min(Math.floor(position), STOPS.length - 2);
  return hexColor(STOPS[i].map((part, k) => part + (position - i) * (STOPS[i + 1][k] - part)));
}

/** The colour of each level that takes one from the map, in rising order of level. */
export function levelColors({ marks, clim }: Axes): Map<number, string> {
  const curves = marks.flatMap((mark) => (mark.kind === 'contour' && !mark.color ? mark.curves : []));
  const levels = [...new Set(curves.map(({ level }) => level))].sort((a, b) => a - b);
  const share = (level: number, rank: number): number => {
    if (clim && clim[0] < clim[1]) return (level / 2 - clim[0] / 2) / (clim[1] / 2 - clim[0] / 2) || 0;
    return levels.length === 1 ? LONE_LEVEL : (LAST_LEGIBLE * rank) / (levels.length - 1);
  };
  return new Map(levels.map((level, rank) => [level, colorAt(share(level, rank))]));
}
