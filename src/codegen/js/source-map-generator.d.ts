// The generator alone: the package's entry point would also load the consumer and its WebAssembly.
declare module "source-map/lib/source-map-generator.js" {
  export { SourceMapGenerator } from "source-map";
}
