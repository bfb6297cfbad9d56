import type { PluginOptions } from "./options.js";
import { unplugin } from "./unplugin.js";

/** Makes the plugin with which Rollup imports `.cy` files. */
export default function cy(options?: PluginOptions): { name: string } {
  return unplugin.rollup(options);
}
