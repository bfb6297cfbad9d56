// The browser's storage, which may be full, forbidden, or hold what another version wrote.

export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`cy2js.${key}`) ?? "null");
  } catch {
    return null;
  }
}

/** Gives false if the browser refuses. */
export function store(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(`cy2js.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
