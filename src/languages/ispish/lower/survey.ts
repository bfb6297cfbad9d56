// What can be known of each name without following the program: code reaches a name only by a `TO`, by
// a `LET` of a literal block, or as a literal block among the arguments of a call.
import { ARGUMENT_LISTS, descendants, type Form, type FormOf, operandsOf, partsOf } from "../parse/syntax.js";
import type { Token } from "../parse/tokenize.js";
import type { Code, Name } from "./ir.js";

export function mayRunCode({ words, blocks }: Name): boolean {
  return words.length + blocks.length > 0;
}

function targetsOf(form: Form): Token[] {
  return form.type === "let" ? [form.name] : form.type === "unpack" ? form.names : [];
}

interface Bindings {
  names: Name[];
  colons: Name[];
}

/** A scope saves this many lent names one by one. More would make the output grow with scopes times names. */
const MAX_LENT = 16;

export class Survey {
  readonly names = new Map<string, Name>();
  /** By its `TO` or its block. */
  readonly codes = new Map<Form, Code>();
  /** Every form that reads a name. */
  readonly reads: Form[];
  /** `_ARGS` and `_REST`, if the program mentions either. */
  readonly argumentLists: Name[];
  /** The names that a word such as `TO STEP [] LET N N + 1` binds in the scope that reads `:STEP`. */
  readonly lent = new Set<Name>();
  /** For each name of such words: the names that they bind, and those that they read with a colon in turn. */
  private readonly borrowers = new Map<Name, Bindings>();

  constructor(program: Form) {
    const forms = descendants([program], partsOf);
    this.reads = forms.filter(({ type }) => type === "call" || type === "variable");
    const mentionsLists = this.reads.some(({ at }) => ARGUMENT_LISTS.includes(at.text));
    this.argumentLists = mentionsLists ? ARGUMENT_LISTS.map((text) => this.name(text)) : [];
    for (const name of this.argumentLists) name.isVariable = true;
    for (const form of forms) this.noteBindings(form);
    this.noteBlockArguments(this.reads.filter((form) => form.type === "call"));
    const colons = new Set(
      this.reads.flatMap(({ type, at }) => (type === "variable" ? this.name(at.text) : [])),
    );
    for (const name of colons) this.noteColon(name);
  }

  name(text: string): Name {
    const name = this.names.get(text) ?? {
      text,
      isVariable: false,
      isFree: false,
      words: [],
      arity: 0,
      blocks: [],
      needsWordSlot: false,
      boundSince: Infinity,
      definedSince: Infinity,
      kinds: 0,
      results: 0,
      argumentKinds: [],
    };
    this.names.set(text, name);
    return name;
  }

  /** The names that `forms` may bind in their own scope, and those whose code they run in it. */
  boundBy(forms: Form[]): Bindings {
    const all = descendants(forms, operandsOf);
    return {
      names: all.flatMap(targetsOf).map(({ text }) => this.name(text)),
      colons: all.flatMap(({ type, at }) => (type === "variable" ? this.name(at.text) : [])),
    };
  }

  /** The names that the code of `colons` may bind in the scope that reads them. Undefined if they are many. */
  lentTo(colons: Name[]): Set<Name> | undefined {
    const lent = new Set<Name>();
    const borrowers = new Set(colons.filter((name) => this.borrowers.has(name)));
    let room = MAX_LENT;
    for (const borrower of borrowers) {
      const { names, colons: inner } = this.borrowers.get(borrower) as Bindings;
      room -= names.length + inner.length;
      if (room < 0) return undefined;
      for (const name of names) lent.add(name);
      for (const name of inner) if (this.borrowers.has(name)) borrowers.add(name);
    }
    return lent;
  }

  private addCode(key: Form, title: string, body: Form, params: Token[], names: Name[]): Code {
    const isWord = key.type === "to";
    const code = { title, isWord, at: key.at, params, body, names, runsInPlace: false, routines: [] };
    for (const name of names) (isWord ? name.words : name.blocks).push(code);
    this.codes.set(key, code);
    return code;
  }

  private noteBindings(form: Form): void {
    const bound = form.type === "to" ? form.params : form.type === "map" ? form.names : targetsOf(form);
    for (const { text } of bound) this.name(text).isVariable = true;
    if (form.type === "to") {
      const name = this.name(form.name.text);
      name.arity = Math.max(name.arity, form.params.length);
      this.addCode(form, name.text, form.body, form.params, [name]).remarks = form.remarks;
    } else if ((form.type === "let" || form.type === "unpack") && form.value.type === "block") {
      const names = form.type === "let" ? [this.name(form.name.text)] : [];
      this.addCode(form.value, names[0]?.text ?? "BLOCK", form.value, [], names);
    }
  }

  /** A call may pass blocks to a name that holds code only through another call, hence the worklist. */
  private noteBlockArguments(calls: FormOf<"call">[]): void {
    const callsOf = new Map<Name, FormOf<"call">[]>();
    for (const call of calls) {
      const name = this.name(call.at.text);
      if (!callsOf.get(name)?.push(call)) callsOf.set(name, [call]);
    }
    const callable = new Set([...this.names.values()].filter(mayRunCode));
    for (const callee of callable) {
      // A word may be defined many times, mostly with the same parameters.
      const byPosition: Set<string>[] = [];
      for (const { params } of callee.words) {
        params.forEach(({ text }, index) => {
          byPosition[index] = (byPosition[index] ?? new Set()).add(text);
        });
      }
      for (const call of callsOf.get(callee) ?? []) {
        operandsOf(call).forEach((argument, index) => {
          if (argument.type !== "block") return;
          const params = [...(byPosition[index] ?? [])];
          // If the callee holds data, the tuple is no call and the block runs there and then.
          const runners = callee.isVariable && index >= call.args.length ? [callee] : [];
          const inPlace = runners.concat(this.argumentLists);
          const names = [...new Set(params.map((text) => this.name(text)).concat(inPlace))];
          const code = this.addCode(argument, params[0] ?? "BLOCK", argument, [], names);
          code.runsInPlace = inPlace.length > 0;
          for (const name of names) callable.add(name);
        });
      }
    }
  }

  private noteColon(name: Name): void {
    const codes = name.blocks.concat(name.words);
    for (const code of codes) code.runsInPlace = true;
    // A block has a scope of its own.
    const bodies = codes.flatMap(({ body }) => (body.type === "block" ? [] : body));
    if (bodies.length === 0) return;
    const { names, colons } = this.boundBy(bodies);
    this.borrowers.set(name, { names: [...new Set(names)], colons: [...new Set(colons)] });
    for (const bound of names) {
      bound.isFree = true;
      this.lent.add(bound);
    }
  }
}
