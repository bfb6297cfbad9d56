import { conformance } from "../support/conformance.js";

conformance("cy", {});
conformance("cy-classic", {});
