import type { PluginOptions } from "./options.js";
import { unplugin } from "./unplugin.js";

/** Makes the plugin with which esbuild imports `.cy` files. */
export default function cy(options?: PluginOptions): { name: string; setup(build: unknown): void } {
  return unplugin.esbuild(options);
}
