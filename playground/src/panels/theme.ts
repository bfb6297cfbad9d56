import { byId } from "../dom.js";
import { recall, store } from "../project/storage.js";

/** The page follows the system's theme until the user picks one. */
export function setUpTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = recall("theme");
  const isDark = (): boolean => (chosen ? chosen === "dark" : system.matches);
  const apply = (): void => {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    byId("theme").ariaPressed = String(isDark());
  };
  byId("theme").onclick = (): void => {
    chosen = isDark() ? "light" : "dark";
    store("theme", chosen);
    apply();
  };
  system.onchange = apply;
  apply();
}
