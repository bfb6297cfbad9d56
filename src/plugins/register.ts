// `node --import cy2js/register` lets a program import `.cy` files.
import nodeModule from "node:module";
import { isMainThread } from "node:worker_threads";

const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };

process.setSourceMapsEnabled(true);

// Before 22.15, Node runs hooks on a thread of their own.
if (registerHooks) {
  const { initialize, resolve, load } = await import("./hooks.js");
  initialize(isMainThread);
  registerHooks({ resolve, load });
} else nodeModule.register("./hooks.js", import.meta.url, { data: isMainThread });
