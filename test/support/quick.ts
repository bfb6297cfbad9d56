/** Under `npm run test:quick`, which leaves out what is slow. */
export const IS_QUICK = import.meta.env.MODE === "quick";
