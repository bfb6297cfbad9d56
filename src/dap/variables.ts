// Variables and expressions, in CY's own terms. The work is done by the runtime's Inspection.
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { Answer, View } from "../../runtime/cy/inspection.js";
import { HERE } from "../codegen/cy/stops.js";
import { readWatch } from "../service/watch.js";
import type { Debuggee } from "./debuggee.js";
import type { Program } from "./program.js";
import type { Frame } from "./stepper.js";

type Reference = Pick<DebugProtocol.Variable, "variablesReference" | "indexedVariables" | "namedVariables">;

/** An editor pages only what has an index, so a larger map is said to have one. */
const SMALL_MAP = 100;

/** For a client that does not page. */
const MOST_ENTRIES = 10_000;

/** A paused frame may not have reached its first statement, where the variable is declared. */
const NAMESPACE = `(() => { try { return ${HERE}; } catch {} })()`;

export class Variables {
  /** By handle: whether its entries are indexed, and the path that reads it, if there is one. */
  private readonly known = new Map<number, { isIndexed: boolean; path: string | undefined }>();
  private readonly cursorScopes = new Set<number>();

  constructor(
    private readonly program: Program,
    private readonly debuggee: Debuggee,
    private readonly onOutput: (text: string) => void,
  ) {}

  forget(): void {
    this.known.clear();
    this.cursorScopes.clear();
  }

  private reference({ handle = 0, size = 0, isList = false }: View, path?: string): Reference {
    if (handle === 0) return { variablesReference: 0 };
    const isIndexed = isList || size > SMALL_MAP;
    this.known.set(handle, { isIndexed, path });
    return { variablesReference: handle, [isIndexed ? "indexedVariables" : "namedVariables"]: size };
  }

  private servesCyAlone(what: string): string {
    return `${what} serve CY alone, and this program is ${this.program.title}`;
  }

  async scopes({ callFrameId }: Frame): Promise<DebugProtocol.Scope[]> {
    if (!this.program.dialect) return [{ name: "Variables", variablesReference: 1, expensive: false }];
    const [namespace, cursor] = await this.debuggee.evaluate<View[]>(
      `cy2jsInspection.scopes(${NAMESPACE})`,
      callFrameId,
    );
    this.cursorScopes.add(cursor.handle as number);
    return [
      { name: "Namespace", presentationHint: "locals", expensive: false, ...this.reference(namespace, "") },
      { name: "Cursor", expensive: false, ...this.reference(cursor, "") },
    ];
  }

  async entries({
    variablesReference,
    filter,
    start = 0,
    count,
  }: DebugProtocol.VariablesArguments): Promise<DebugProtocol.Variable[]> {
    if (!this.program.dialect)
      return [{ name: "note", value: this.servesCyAlone("variables"), variablesReference: 0 }];
    const known = this.known.get(variablesReference);
    if (!known) throw new Error("that value is gone, as the program has moved on");
    if (filter && !count && (filter === "indexed") !== known.isIndexed) return [];
    const range = `${variablesReference}, ${Number(start)}, ${Number(start) + (Number(count) || MOST_ENTRIES)}`;
    const entries = await this.debuggee.evaluate<[string, View][]>(`cy2jsInspection.entries(${range})`);
    const isCursor = this.cursorScopes.has(variablesReference);
    return entries.map(([name, view]) => {
      const isStep = known.path
        ? /^\w+$/.test(name)
        : known.path === "" && (isCursor || /^[a-z]\w*$/i.test(name));
      const path = !isStep ? undefined : known.path ? `${known.path}.${name}` : name;
      const presentationHint = isCursor ? { attributes: ["readOnly"] } : undefined;
      return { name, value: view.text, evaluateName: path, presentationHint, ...this.reference(view, path) };
    });
  }

  /** As JavaScript. */
  private watch(expression: string, onlyLooks: boolean): string {
    const { dialect } = this.program;
    const watch = dialect ? readWatch(expression, dialect, onlyLooks) : this.servesCyAlone("expressions");
    if (typeof watch === "string") throw new Error(watch);
    return JSON.stringify(watch);
  }

  private async answer(call: string, isHeard: boolean, frame?: Frame): Promise<View> {
    const answer = await this.debuggee.evaluate<Answer>(`cy2jsInspection.${call}`, frame?.callFrameId);
    if ("error" in answer) throw new Error(answer.error);
    if (isHeard && answer.written) this.onOutput(answer.written);
    return answer;
  }

  /** Only what is typed into the console lasts. */
  async evaluate(
    frame: Frame,
    { expression, context = "repl" }: DebugProtocol.EvaluateArguments,
  ): Promise<DebugProtocol.EvaluateResponse["body"]> {
    const [watch, lasts] = [this.watch(expression, context === "hover"), context === "repl"];
    const view = await this.answer(`evaluate(${NAMESPACE}, ${watch}, ${lasts})`, lasts, frame);
    return { result: view.text, ...this.reference(view) };
  }

  async assign({
    variablesReference,
    name,
    value,
  }: DebugProtocol.SetVariableArguments): Promise<DebugProtocol.SetVariableResponse["body"]> {
    const watch = this.watch(value, false);
    if (this.cursorScopes.has(variablesReference))
      throw new Error("only a loop or a swap can set the cursor");
    if (!this.known.has(variablesReference))
      throw new Error("that value is gone, as the program has moved on");
    const view = await this.answer(`assign(${variablesReference}, ${JSON.stringify(name)}, ${watch})`, true);
    return { value: view.text, ...this.reference(view) };
  }
}
