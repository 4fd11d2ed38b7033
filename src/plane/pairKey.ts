/** More points than memory allows, and small enough for two ids to share one number. */
const ID_RANGE = 2 ** 26;

/** One number for two ids in order, which is a far quicker key than text. */
export const pairKey = (first: number, second: number): number => first * ID_RANGE + second;
