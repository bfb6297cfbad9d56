import { button, byId, element } from "../dom.js";

/** Shows a message under the masthead, in place of the last one. */
export function notify(kind: "note" | "problem", message: string, ...controls: HTMLElement[]): void {
  const close = button("×", dismissNotice, "quiet icon");
  close.ariaLabel = "Dismiss";
  byId("notice").className = kind;
  byId("notice").replaceChildren(element("p", {}, message), ...controls, close);
}

export function dismissNotice(): void {
  byId("notice").replaceChildren();
}
