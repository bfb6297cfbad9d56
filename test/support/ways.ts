/** The three ways to compile CY, each as its name and its options. */
export const OPTIMISED = ["optimised", {}];
export const UNOPTIMISED = ["unoptimised", { optimize: false }];
export const INTERPRETED = ["interpreted", { interpret: true }];

export const COMPILED_WAYS = [OPTIMISED, UNOPTIMISED];
export const WAYS = [...COMPILED_WAYS, INTERPRETED];
