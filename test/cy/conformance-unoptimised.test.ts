import { conformance } from "../support/conformance.js";

conformance("cy", { optimize: false });
conformance("cy-classic", { optimize: false });
