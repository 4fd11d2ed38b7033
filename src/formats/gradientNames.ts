/** Without case, a unit in brackets, or punctuation: `dT/dx (K/m)` is dtdx. */
const bare = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\s*[([].*/, '')
    .replaceAll('∂', 'd')
    .replace(/[\s_/]/g, '');

/**
 * The indices of the names that stand for the derivatives of `value` by x and y. They must repeat its name
 * or say "grad", since ux and uy beside a pressure are a velocity.
 */
export function gradientNames(names: string[], value: string): [number, number] | undefined {
  const [own, all] = [bare(value), names.map(bare)];
  for (const prefix of [`d${own}d`, own, `grad${own}`, 'grad']) {
    const [x, y] = [all.indexOf(`${prefix}x`), all.indexOf(`${prefix}y`)];
    if (own !== '' && x >= 0 && y >= 0) return [x, y];
  }
  return undefined;
}
