// Blocks of several shapes that call themselves `n` levels deep and then give `n`. A negative `n` never ends.
import { times } from "./shapes.js";

const START = ";; : f [ f f n %~ Args.1 ]";
const CALL = ": f [ f f n - n 1 ]";
const unlessDone = (rest) => `:+ ? == n 0 {: 0 } . ${rest}`;

export const RECURSIONS = {
  "a plain block": `= f {: ? == n 0 {: 0 } {: + 1 ${CALL} } } ${START}`,
  "many locals": `= f { ${unlessDone(times(40, (i) => `= v${i} + n ${i}`))} = r ${CALL}
    ${times(40, (i) => `= r + r - v${i} + n ${i}`)} := + r 1 } ${START}`,
  "many parameters": `= f { ${unlessDone(`:= + 1 : f [ f f n - n 1 ${times(30, (i) => `p${i} p${(i + 1) % 30}`)} ]`)} }
    ;; : f [ f f n %~ Args.1 ${times(30, (i) => `p${i} ${i}`)} ]`,
  "loops around the call": `= f { ${unlessDone(`:= ~ 1 {: ~ ( 1 ) {: ~ [ k 1 ] {: ~ {: + 1 ${CALL} } } } }`)} } ${START}`,
  "mutual recursion": `= f { ${unlessDone(":= + 1 : g [ f g g h h f n - n 1 ]")} }
    = g { ${unlessDone(":= + 1 : g [ f g g h h f n - n 1 ]")} }
    = h { ${unlessDone(":= + 1 : g [ f g g h h f n - n 1 ]")} }
    ;; : f [ f f g g h h n %~ Args.1 ]`,
  selects: `= f {: ? { == n 0 {: 0 } _+ {: ? { == n 0 . _+ {: + 1 ${CALL} } } } } } ${START}`,
  "an eval": `= f { ${unlessDone(`= op + "+" "" := \` op 1 ${CALL}`)} } ${START}`,
  "an eval of the call": `= f { ${unlessDone('= op + ":" "" := + 1 ` op f [ f f n - n 1 ]')} } ${START}`,
  "a shared namespace": `= n %~ Args.1 = f { ${unlessDone("= n - n 1 := + 1 : f __")} } ;; : f __`,
  "a block that enters a namespace": `= f { ${unlessDone("!! [ f f n - n 1 ] := + 1 : f [ f f n n ]")} } ${START}`,
  "a block as a branch": `= n %~ Args.1 = f { = n - n 1 := + 1 ? == n 0 {: 0 } f } ;; : f __`,
  "a deep expression": `= f { ${unlessDone(`:= ${"+ 0 ".repeat(8)} + 1 -( ( ${CALL} )`)} } ${START}`,
};
