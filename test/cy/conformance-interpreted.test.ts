import { conformance } from "../support/conformance.js";

conformance("cy", { interpret: true });
conformance("cy-classic", { interpret: true });
