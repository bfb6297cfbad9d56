// The thresholds that keep compile time linear and the output readable. Any values give a correct
// program, which the differential test checks by shrinking them.

export const LIMITS = {
  /** The work that the analysis may do: this much, and `workPerToken` more for each token. */
  work: 1_000_000,
  workPerToken: 150,
  /** How often arities are guessed anew. */
  rounds: 6,
  /** Deeper code becomes a routine of its own, so that neither we nor the engine's parser need much stack. */
  depth: 40,
  /** The interpreter may hand back at this many of the statements that follow; else it ends the block. */
  resumePoints: 6,
  /** A select with more pairs is a run of exits, not a chain of `else`. */
  chainedPairs: 24,
  /** A value with more strings is any string. */
  strings: 24,
  /** Further lists or maps of one shape share a place. */
  placesPerShape: 200,
  /** More origins of the cursor are merged into one. */
  origins: 8,
  /** How many facts about names and paths are kept at once. */
  facts: 12,
  /** How many names a routine takes from callers that share their namespace, and hands back to them. */
  sharedNames: 200,
  /** Callees are analysed as soon as they are met, as long as the stack stays this shallow. */
  nestedAnalyses: 6,
  /** A routine that changes more lists, maps or names is taken to change them all. */
  targets: 64,
  /** A record is made with at most this many keys that it may get. */
  recordKeys: 24,
  /** An array that is made at its size is slower to read, which does not pay for one this short that is made once. */
  shortList: 1000,
  /** A longer list of parameters would be harder to read than a map, and would cost stack. */
  parameters: 32,
};

export type Limits = Readonly<typeof LIMITS>;
