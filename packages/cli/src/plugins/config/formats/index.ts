import { parseJson } from "./json.js";
import { parseToml } from "./toml.js";
import { parseYaml } from "./yaml.js";

/** The parsers, by file extension. An empty file gives `undefined` or an empty object. */
export const FORMATS: ReadonlyMap<string, (text: string) => unknown> = new Map([
  [".json", parseJson],
  [".jsonc", parseJson],
  [".yaml", parseYaml],
  [".yml", parseYaml],
  [".toml", parseToml],
]);
