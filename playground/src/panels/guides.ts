import { byId } from "../dom.js";

type Guide = "tour" | "commands";

const GUIDES: Guide[] = ["tour", "commands"];

/** The tour and the commands take turns in the column at the side. */
function showGuide(shown: Guide | undefined): void {
  for (const guide of GUIDES) {
    byId(guide).hidden = guide !== shown;
    byId(`open-${guide}`).ariaExpanded = String(guide === shown);
  }
}

export function setUpGuide(guide: Guide, onOpen: () => void): void {
  const close = (): void => {
    showGuide(undefined);
    byId(`open-${guide}`).focus();
  };
  byId(`open-${guide}`).onclick = (): void => {
    const opens = byId(guide).hidden;
    showGuide(opens ? guide : undefined);
    if (opens) onOpen();
  };
  byId(`close-${guide}`).onclick = close;
  byId(guide).addEventListener("keydown", ({ key }) => key === "Escape" && close());
}
