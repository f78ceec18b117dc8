import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../commands.mjs";
import { WORKSPACE_IMPORTS } from "../entries.mjs";

/**
 * The values named between the braces of an import or export.
 * @param {string} list
 * @returns {string[]}
 */
function valuesIn(list) {
  return list
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name && !name.startsWith("type "));
}

/**
 * The file that defines each export of an entry point.
 * @param {string} entry
 * @returns {Map<string, string>}
 */
function originsOf(entry) {
  const statements = readFileSync(join(ROOT, entry), "utf8").matchAll(/^export \{([^}]*)\} from "([^"]+)";/gm);
  return new Map(
    [...statements].flatMap(([, list = "", file = ""]) => {
      const path = join(ROOT, dirname(entry), file.replace(/\.js$/, ".ts"));
      return valuesIn(list).map((name) => /** @type {const} */ ([name, path]));
    }),
  );
}

/**
 * Turns imports of a workspace package into imports of the files behind its entry point. The bundler
 * would otherwise put all that the entry point exports into the chunk that every run loads.
 * @returns {import("rolldown").Plugin}
 */
export function skipBarrels() {
  const origins = new Map(Object.entries(WORKSPACE_IMPORTS).map(([specifier, entry]) => [specifier, originsOf(entry)]));
  return {
    name: "skip-barrels",
    transform: (code) =>
      code.replace(/^import \{([^}]*)\} from "(@njia\/[^"]+)";/gm, (_all, list, specifier) =>
        valuesIn(list)
          .map((name) => {
            const origin = origins.get(specifier)?.get(name.split(" ", 1)[0] ?? "");
            if (!origin) throw new Error(`${specifier} does not export ${name}`);
            return `import { ${name} } from ${JSON.stringify(origin)};`;
          })
          .join(""),
      ),
  };
}
