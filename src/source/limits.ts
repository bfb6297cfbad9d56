// docs/limits.md states these. They hold for every language.

export const MAX_SOURCE_BYTES = 16 * 1024 * 1024;

export const MAX_TOKENS = 1_000_000;

export const MAX_NESTING = 1200;

/** In CY, where each level of a select takes two: one for the pairs and one for the branch. */
export const MAX_BLOCK_NESTING = 2 * MAX_NESTING;
