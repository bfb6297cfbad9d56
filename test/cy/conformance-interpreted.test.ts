import { conformance } from "../support/conformance.js";

conformance("cy", { interpret: true }, { inProcess: true });
conformance("cy-classic", { interpret: true }, { inProcess: true });
