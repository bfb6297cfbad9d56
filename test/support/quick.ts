/** Under `npm run test:quick`, which leaves out what is slow. */
export const IS_QUICK = import.meta.env.MODE === "quick";

/** Under `npm run test:heavy`, which has what `npm test` has no time for. */
export const IS_HEAVY = import.meta.env.MODE === "heavy";
