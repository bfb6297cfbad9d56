import { BLOCK, BOOLEAN, type Kinds, LIST, MAP, NONE, NUMBER, STRING } from "../../commands/kinds.js";

/** The runtime's checks, and the kinds that each lets through. */
export const CHECKED_KINDS = {
  asNumber: NUMBER,
  asString: STRING,
  asBoolean: BOOLEAN,
  asList: LIST,
  asMap: MAP,
  asBlock: BLOCK,
  asCondition: BOOLEAN,
  asLoopable: NUMBER | LIST | MAP,
  asTarget: MAP,
  asText: NUMBER | STRING,
  present: ~NONE,
  presentMap: ~NONE,
  presentString: ~NONE,
  presentTarget: ~NONE,
  cursor: ~NONE,
} satisfies Record<string, Kinds>;

export type CheckName = keyof typeof CHECKED_KINDS;

/** Whether the check fails for NOVALUE alone. */
export function checksPresence(name: CheckName): boolean {
  return CHECKED_KINDS[name] === CHECKED_KINDS.present;
}
