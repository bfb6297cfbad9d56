// Reads the inline source map of compiled code as a debugger does.
import { SourceMapConsumer } from "source-map";

export function inlineMap(code) {
  return JSON.parse(Buffer.from(/base64,(.*)\n$/.exec(code)[1], "base64").toString());
}

/** Every mapping of the program, in the order of the generated code. Lines count from 1 and columns from 0. */
export function mappingsOf(code) {
  const map = inlineMap(code);
  const ignored = map.ignoreList.map((index) => map.sources[index]);
  return SourceMapConsumer.with(map, null, (consumer) => {
    const mappings = [];
    consumer.eachMapping((mapping) => mappings.push(mapping));
    return mappings.filter(({ source }) => !ignored.includes(source));
  });
}

/** Where a breakpoint on a source line goes: to the first code of its leftmost token. */
export function firstOnLine(mappings, line) {
  const onLine = mappings.filter(({ originalLine }) => originalLine === line);
  return onLine.sort((a, b) => a.originalColumn - b.originalColumn)[0];
}
