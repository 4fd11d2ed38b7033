/** Every sample is kept in memory, at 24 bytes or more. */
export const MAX_BUDGET = 100_000_000;

/** For `agrid`. Each takes about a kilobyte. */
export const MAX_BISECTIONS = 1_000_000;

/** For `guided`. A very fine tol is met only while the curves have about this many points at most. */
export const MAX_DRAWN_POINTS = 1_000_000;
