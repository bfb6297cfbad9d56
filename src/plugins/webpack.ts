import type { PluginOptions } from "./options.js";
import { unplugin } from "./unplugin.js";

/** Makes the plugin with which webpack imports `.cy` files. */
export default function cy(options?: PluginOptions): { apply(compiler: unknown): void } {
  return unplugin.webpack(options);
}
