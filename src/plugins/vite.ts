import type { PluginOptions } from "./options.js";
import { unplugin } from "./unplugin.js";

/** Makes the plugin with which Vite imports `.cy` files. */
export default function cy(options?: PluginOptions): { name: string } {
  return unplugin.vite(options);
}
