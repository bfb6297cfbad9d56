// Stands in for Node's `url`, which source-map names for engines that have no global URL.
export const { URL } = globalThis;
