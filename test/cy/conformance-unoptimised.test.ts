import { conformance } from "../support/conformance.js";

conformance("cy", { optimize: false }, { inProcess: true });
conformance("cy-classic", { optimize: false }, { inProcess: true });
