/** What every plain object has from Object.prototype. */
export function isInherited(key: string): boolean {
  return /^(?:constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(?:Locale)?String|valueOf|__\w+__)$/.test(
    key,
  );
}

/** Whether a key is just what some integer is spelled as. */
export function isDigits(key: string): boolean {
  return /^(?:0|-?[1-9]\d*)$/.test(key);
}
