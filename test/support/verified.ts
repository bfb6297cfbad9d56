import { verify } from "../../src/lower/ir/verify.js";

/** Options for one compilation of CY that verify its IR after each pass. `probe` may have limits or passes. */
export function verified(probe = {}) {
  const absent = [];
  const afterPass = ({ name, removes = [] }, program, flow) => {
    absent.push(...removes);
    try {
      verify(program, flow, absent);
    } catch (error) {
      throw new Error(`after the pass ${name}: ${error.message}`);
    }
  };
  return { probe: { afterPass, ...probe } };
}
