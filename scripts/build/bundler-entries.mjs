import { ENTRIES } from "../entries.mjs";
import { writeDist } from "./dist.mjs";
import { LAYOUT } from "./layout.mjs";

/** By the name that `loadLibrary` is given, what to import. The main file of jsonc-parser hides its imports. */
const CONFIG_LIBRARIES = Object.entries({
  "jsonc-parser": "jsonc-parser/lib/esm/main.js",
  "confbox/yaml": "confbox/yaml",
  "confbox/toml": "confbox/toml",
});

/**
 * Bundlers cannot follow `loadLibrary`. The `module` export condition leads them to these files,
 * which import the libraries statically and then give out the very same code.
 * @returns {void}
 */
export function writeBundlerEntries() {
  /** @type {(file: string, lines: readonly string[]) => void} */
  const write = (file, lines) => writeDist(`bundler/${file}.js`, `${lines.join("\n")}\n`);
  const provide = 'import { provideLibrary } from "./provide.js";';

  write("text-libraries", [
    provide,
    'import * as stringWidth from "string-width";',
    `import layout from ".${LAYOUT}";`,
    `provideLibrary("${LAYOUT}", layout);`,
    'layout.provideLibrary("string-width", stringWidth);',
  ]);
  write("config-libraries", [
    provide,
    ...CONFIG_LIBRARIES.map(([, specifier], index) => `import * as library${index} from "${specifier}";`),
    ...CONFIG_LIBRARIES.map(([name], index) => `provideLibrary("${name}", library${index});`),
  ]);
  for (const entry of Object.keys(ENTRIES).filter((name) => !name.startsWith("testing"))) {
    const libraries = entry === "config" ? ["text", "config"] : ["text"];
    write(entry, [...libraries.map((kind) => `import "./${kind}-libraries.js";`), `export * from "../${entry}.js";`]);
  }
}
