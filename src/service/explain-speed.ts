// What decides a program's speed: the statements that may be interpreted, what the interpreter can reach from
// them, and the form that each map has been given.
import { namesIn, walk, walkAll } from "../lower/ir/nodes.js";
import type { MapLiteral, Program, Routine, Table } from "../lower/ir/types.js";
import { PASSES, REQUIRED_PASSES, runPasses } from "../lower/passes/index.js";
import type { Analysed } from "../lower/settle.js";
import type { Unit } from "../parse/ast.js";
import { isOpen } from "../parse/forks.js";
import { type Range, textOf } from "../source/file.js";

type Row = [at: Range, text: string];

const TABLES: Record<Table, string> = {
  map: "a Map",
  numbers: "a table for keys that are mostly numbers",
  array: "an array",
  changing: "a Map that keeps the places of removed keys",
  flags: "a byte for each flag",
  bytes: "a byte for each number",
  any: "an object or a Map",
};

const SHOWN_NAMES = 8;

function placeOf({ source, start }: Range): string {
  const { line, column } = source.position(start);
  return `${line}:${column}`;
}

function section(title: string, rows: Row[]): string[] {
  const lines = rows
    .sort(([x], [y]) => x.start - y.start)
    .map(([at, text]) => `  ${placeOf(at).padEnd(7)} ${text}`);
  return lines.length > 0 ? ["", title, ...new Set(lines)] : [];
}

function titleOf(routine: Routine, root: Routine): string {
  return routine === root ? "the top level" : `\`${routine.name}\``;
}

function listed(names: string[]): string {
  return names.slice(0, SHOWN_NAMES).join(" ") + (names.length > SHOWN_NAMES ? " ..." : "");
}

/** The units that have a site which needs the interpreter, by where they start. */
function openUnits({ lowering }: Analysed): Map<number, Unit> {
  const { statements, pairs } = lowering.parser.parsed;
  const units = [...pairs.values(), ...statements.values()].flat();
  return new Map(units.filter(({ sites }) => sites.some(isOpen)).map((unit) => [unit.first.start, unit]));
}

function interpretedRows({ program, flow }: Analysed, units: Map<number, Unit>): Row[] {
  const rows: Row[] = [];
  walkAll(program, (node) => {
    if (node.kind === "call" && node.reading === "pairs" && flow.callOf(node)?.runsUnknown)
      rows.push([node.at, "this `?`, whenever it is given a block"]);
    const unit = node.kind === "interpret" && flow.values.has(node) && units.get(node.at.start);
    if (!unit) return;
    const isAlways = unit.sites.some(({ site }) => site?.settlement === "interpreted");
    rows.push([node.at, `this statement, ${isAlways ? "always" : "whenever a guard in it fails"}`]);
  });
  return rows;
}

function leakSections({ program, flow }: Analysed, units: Map<number, Unit>): string[] {
  const { heap } = flow;
  if (flow.options.leaksAll)
    return ["", "Everything has leaked, as the program is too intricate to analyse."];
  const byCause = new Map<Range, Row[]>();
  const note = (maker: object, at: Range, text: string): void => {
    const place = heap.placeOf(maker);
    const entry = place && heap.causes.get(place);
    if (!entry) return;
    // The interpreter starts at a statement, for the sake of a site in it.
    const cause = units.get(entry.start)?.sites.find(isOpen)?.token ?? entry;
    if (!byCause.get(cause)?.push([at, text])) byCause.set(cause, [[at, text]]);
  };
  for (const routine of program.routines) {
    note(routine, routine.at, `the names of ${titleOf(routine, program.root)}`);
    walk(routine.body, (node) => {
      if (node.kind === "block")
        note(
          node.block,
          node.at,
          node.block.name === "block" ? "a block" : `the block \`${node.block.name}\``,
        );
      else if (node.kind === "arguments") note(node, node.at, "the list `Args`");
      else if (node.kind === "map") note(node, node.at, "a map");
      else if (node.kind === "list" || node.kind === "operation") note(node, node.at, "a list");
    });
  }
  return [...byCause]
    .sort(([x], [y]) => x.start - y.start)
    .flatMap(([cause, rows]) => {
      const token = textOf(cause) === "`" ? "eval" : `\`${textOf(cause)}\``;
      return section(`Leaked because of the ${token} at ${placeOf(cause)}:`, rows);
    });
}

function formOf({ table, shape, keys }: MapLiteral): string {
  if (table) return TABLES[table];
  const later = shape?.keys.filter((key) => !keys.includes(key)) ?? [];
  return later.length > 0 ? `an object, made with room for ${listed(later)}` : "an object";
}

/** Uses up the general form. */
function mapRows(analysed: Analysed): Row[] {
  const { program, flow } = analysed;
  const forms = new Map<number, Row>();
  walkAll(program, (node) => {
    const literal = node.kind === "call" ? node.operands[1] : node;
    if (literal.kind !== "map" || literal.at === program.root.at || !flow.values.has(node)) return;
    forms.set(literal.at.start, [
      literal.at,
      node === literal ? "nothing, as it is not needed" : "parameters",
    ]);
  });
  const final: Program = runPasses(analysed, flow.options.leaksAll ? REQUIRED_PASSES : PASSES);
  const names = final.routines.flatMap((routine): Row[] => {
    walk(routine.body, (node) => {
      const row = node.kind === "map" && textOf(node.at).startsWith("[") && forms.get(node.at.start);
      if (row) row[1] = formOf(node);
    });
    const kept = [...namesIn(routine.body)];
    const text = `these names of ${titleOf(routine, final.root)} stay in an object: ${listed(kept)}`;
    return kept.length > 0 ? [[routine.at, text]] : [];
  });
  return [...names, ...forms.values()];
}

/** The lines to show below the listing. Runs the passes, so nothing can read the general form afterwards. */
export function speedReport(analysed: Analysed): string[] {
  const units = openUnits(analysed);
  return [
    ...section("May be interpreted:", interpretedRows(analysed, units)),
    ...leakSections(analysed, units),
    ...section("Maps become:", mapRows(analysed)),
  ];
}
