// Which mentions are the same name: those that spell one key of one map, and so on from map to map.
// The flow analysis tells the maps. For code that it does not reach, they are guessed from the syntax.
import { evidentKinds } from "../../parse/arity.js";
import { type Expression, isCommand } from "../../parse/ast.js";
import type { BlockOutline } from "../../parse/outline.js";
import type { BlockToken } from "../../parse/tokens.js";
import type { Access, Facts, Holding, Home } from "./facts.js";
import { findMentions, type Mention } from "./mentions.js";

const NO_FACTS: Facts = { accesses: [], watchers: [], paths: new Map(), doubtful: [] };

function distinct<T>(items: T[]): T[] {
  return items.length > 1 ? [...new Set(items)] : items;
}

function inOrder(mentions: Iterable<Mention>): Mention[] {
  return [...new Set(mentions)].sort((a, b) => a.start - b.start);
}

function merge(holdings: (Holding | undefined)[]): Holding | undefined {
  const known = distinct(holdings.filter((holding) => holding !== undefined));
  if (known.length <= 1) return known[0];
  return {
    kinds: known.reduce((all, { kinds }) => all | kinds, 0),
    elements: known.reduce((all, { elements }) => all | elements, 0),
    maps: distinct(known.flatMap(({ maps }) => maps)),
    blocks: distinct(known.flatMap(({ blocks }) => blocks)),
  };
}

function add<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export function isGiven({ role }: Mention): boolean {
  return role !== "read";
}

export class Names {
  readonly mentions: Mention[];
  readonly scopes: Map<BlockToken, BlockToken>;
  /** Uses of a key that the text does not spell. */
  readonly hidden: Access[] = [];
  private readonly byEnd = new Map<number, Mention>();
  private readonly byScope = new Map<BlockToken, Mention[]>();
  private readonly accesses = new Map<Mention, Access[]>();
  private readonly homes = new Map<Mention, Home[]>();
  private readonly residents = new Map<Home, Map<string, Mention[]>>();
  private readonly namespaces = new Map<BlockToken, Home[]>();
  private readonly inputs = new Map<BlockToken, Map<string, Mention>>();
  private readonly stored = new Map<Mention[], { count: number; holding: Holding | undefined }>();

  constructor(
    private readonly root: BlockToken,
    outline: Map<BlockToken, BlockOutline>,
    readonly facts: Facts = NO_FACTS,
  ) {
    ({ mentions: this.mentions, scopes: this.scopes } = findMentions(outline));
    for (const mention of this.mentions) {
      this.byEnd.set(mention.end, mention);
      if (mention.container.kind === "namespace") add(this.byScope, mention.scope, mention);
    }
    for (const access of facts.accesses) {
      const mention = this.spelling(access);
      if (mention) add(this.accesses, mention, access);
      else this.hidden.push(access);
    }
    for (const [mention, accesses] of this.accesses)
      this.house(
        mention,
        accesses.flatMap(({ maps }) => maps),
      );
    // The maps of paths and of calls are guessed from what the names hold.
    const unplaced = this.mentions.filter((mention) => !this.homes.has(mention));
    const isName = ({ container }: Mention): boolean => container.kind === "namespace";
    const atTop = (mention: Mention): boolean => isName(mention) && mention.scope === root;
    for (const mention of unplaced.filter(atTop)) this.house(mention, this.namespaceOf(root));
    for (const pass of [isName, () => true]) {
      for (const mention of unplaced)
        if (!this.homes.has(mention) && pass(mention)) this.house(mention, this.guess(mention));
    }
  }

  /** The range of an access may take in the quotes of a string, or the dot that ends a symbol. */
  private spelling({ at, key }: Access): Mention | undefined {
    const mention = this.byEnd.get(at.end) ?? this.byEnd.get(at.end - 1);
    return mention?.key === key && mention.start - at.start <= 1 && mention.start >= at.start
      ? mention
      : undefined;
  }

  private house(mention: Mention, maps: Home[]): void {
    if (maps.length === 0) return;
    const homes = distinct(maps);
    this.homes.set(mention, homes);
    for (const home of homes) {
      const keys = this.residents.get(home) ?? new Map<string, Mention[]>();
      this.residents.set(home, keys);
      add(keys, mention.key, mention);
    }
  }

  private guess({ container, scope, key }: Mention): Home[] {
    if (container.kind === "value") return this.holdingAt(container.end)?.maps ?? [];
    if (container.kind === "literal") {
      const callees = container.callee ? this.blocksOf(container.callee) : [];
      return callees.length > 0 ? callees.flatMap((block) => this.namespaceOf(block)) : [container.map];
    }
    const own = this.namespaceOf(scope);
    // When JavaScript calls a block of a module, that block finds the names of the top level.
    const isExported = own[0] === scope && this.facts !== NO_FACTS && this.inputsOf(scope).has(key);
    const top = isExported ? this.namespaceOf(this.root) : [];
    return this.residing(top, key).length > 0 ? [...own, ...top] : own;
  }

  /** The maps that a scope runs in. One that never runs stands for its own map. */
  namespaceOf(scope: BlockToken): Home[] {
    let homes = this.namespaces.get(scope);
    if (!homes) {
      const accesses = this.namesIn(scope).flatMap((mention) => this.accessesOf(mention));
      homes = distinct(accesses.flatMap(({ maps }) => maps));
      if (homes.length === 0) homes = [scope];
      this.namespaces.set(scope, homes);
    }
    return homes;
  }

  namesIn(scope: BlockToken): Mention[] {
    return this.byScope.get(scope) ?? [];
  }

  /** The names that a block reads before it sets them, each with its first read. */
  inputsOf(scope: BlockToken): Map<string, Mention> {
    let inputs = this.inputs.get(scope);
    if (inputs) return inputs;
    inputs = new Map();
    const setFrom = new Map<string, number>();
    for (const mention of this.namesIn(scope)) {
      const { key, role, start, extent } = mention;
      if (inputs.has(key) || (setFrom.get(key) ?? Infinity) <= start) continue;
      if (role === "set" && extent) setFrom.set(key, extent.end);
      else inputs.set(key, mention);
    }
    this.inputs.set(scope, inputs);
    return inputs;
  }

  /** The mention that the caret is in, or at the end of. */
  at(offset: number): Mention | undefined {
    return this.mentions.find(({ start, end }) => start <= offset && offset <= end);
  }

  /** Empty for a mention that never runs. */
  accessesOf(mention: Mention): Access[] {
    return this.accesses.get(mention) ?? [];
  }

  homesOf(mention: Mention): Home[] {
    return this.homes.get(mention) ?? [];
  }

  residing(homes: Home[], key: string): Mention[] {
    return distinct(homes.flatMap((home) => this.residents.get(home)?.get(key) ?? []));
  }

  /** All mentions of the keys of these maps, in the order of the text. */
  keysOf(homes: Home[]): Mention[] {
    return inOrder(homes.flatMap((home) => [...(this.residents.get(home)?.values() ?? [])].flat()));
  }

  private given(mention: Mention): Holding | undefined {
    const { value } = mention;
    const found = merge(this.accessesOf(mention).map(({ holds }) => holds));
    if (found || !value || value.type === "fault") return found;
    const [maps, blocks] = [
      isCommand(value, "map", "emptyMap") ? [value] : [],
      value.type === "block" ? [value.token] : [],
    ];
    return { kinds: evidentKinds(value), elements: 0, maps, blocks };
  }

  /** All that is ever stored under a key. */
  storedIn(homes: Home[], key: string): Holding | undefined {
    return merge(
      homes.map((home) => {
        const mentions = this.residents.get(home)?.get(key) ?? [];
        // The list grows while maps are guessed, so only its new part is added to what is known.
        const { count, holding } = this.stored.get(mentions) ?? { count: 0, holding: undefined };
        const added = mentions.slice(count).filter(isGiven);
        const all = merge([holding, ...added.map((mention) => this.given(mention))]);
        if (mentions.length > 0) this.stored.set(mentions, { count: mentions.length, holding: all });
        return all;
      }),
    );
  }

  /** What a mention reads or is given. */
  holdingOf(mention: Mention): Holding | undefined {
    return this.given(mention) ?? this.storedIn(this.homesOf(mention), mention.key);
  }

  /** The value of the path, or the part of one, that ends at `end`. */
  holdingAt(end: number): Holding | undefined {
    const mention = this.byEnd.get(end);
    return this.facts.paths.get(end) ?? (mention && this.storedIn(this.homesOf(mention), mention.key));
  }

  /** The blocks that the first operand of a call may be. */
  blocksOf(callee: Expression): BlockToken[] {
    if (callee.type === "block") return [callee.token];
    if (callee.type !== "path") return [];
    const blocks = this.holdingAt(callee.token.end)?.blocks ?? [];
    // A block is mostly handed on under the name that it has at the top level.
    return blocks.length > 0
      ? blocks
      : (this.storedIn(this.namespaceOf(this.root), callee.token.text)?.blocks ?? []);
  }

  /** In the order of the text. */
  referencesOf(mention: Mention): Mention[] {
    const found = new Set([mention]);
    const homes = new Set(this.homesOf(mention));
    for (const home of homes) {
      for (const other of this.residing([home], mention.key)) {
        if (found.has(other)) continue;
        found.add(other);
        for (const next of this.homesOf(other)) homes.add(next);
      }
    }
    return inOrder(found);
  }

  /** For each map that it may be in: the entries that such a map is made with, or else the first `=`. */
  definitionsOf(mention: Mention): Mention[] {
    const definitions = this.homesOf(mention).flatMap((home) => {
      const given = inOrder(this.residing([home], mention.key).filter(isGiven));
      const entries = given.filter(({ role }) => role === "entry");
      return entries.length > 0 ? entries : given.slice(0, 1);
    });
    return inOrder(definitions);
  }
}
