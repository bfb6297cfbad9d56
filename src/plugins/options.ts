export interface PluginOptions {
  /** Default: for each file, by the commands that it uses. */
  lang?: "cy" | "cy-classic";
  /** `false` keeps every variable and call as written, for a debugger. */
  optimize?: boolean;
}
