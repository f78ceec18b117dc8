import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { ROOT } from "../commands.mjs";
import { WORKSPACE_IMPORTS } from "../entries.mjs";

/**
 * The items between the braces of an import or export, each with the name that it refers to.
 * @param {string} list
 * @returns {[name: string, item: string][]}
 */
function itemsIn(list) {
  const items = list.split(",").map((item) => item.trim());
  return items.filter(Boolean).map((item) => [item.replace(/^type | as .*/g, ""), item]);
}

/**
 * The source file that defines each export of an entry point.
 * @param {string} entry
 * @returns {Map<string, string>}
 */
function originsOf(entry) {
  const statements = readFileSync(ROOT + entry, "utf8").matchAll(/^export (?:type )?\{([^}]*)\} from "([^"]+)\.js";/gm);
  return new Map(
    [...statements].flatMap(([, list = "", file]) => {
      const source = posix.join(posix.dirname(entry), `${file}.ts`);
      return itemsIn(list).map(([name]) => /** @type {const} */ ([name, source]));
    }),
  );
}

const ORIGINS = new Map(Object.entries(WORKSPACE_IMPORTS).map(([specifier, entry]) => [specifier, originsOf(entry)]));

/**
 * Turns imports of a workspace package into imports of the files behind its entry point. Otherwise all that the
 * entry point exports would land in the code that every run loads, and in the published declarations.
 * @param {string} code
 * @param {(source: string) => string} specifierOf Spells the import of a source file.
 * @returns {string}
 */
export function skipBarrels(code, specifierOf) {
  return code.replace(/^import (type )?\{([^}]*)\} from "(@njia\/[^"]+)";/gm, (_all, type = "", list, specifier) =>
    itemsIn(list)
      .map(([name, item]) => {
        const source = ORIGINS.get(specifier)?.get(name);
        if (!source) throw new Error(`${specifier} does not export ${name}`);
        const isType = type || item.startsWith("type ");
        return `import ${isType ? "type " : ""}{ ${item.replace(/^type /, "")} } from ${JSON.stringify(specifierOf(source))};`;
      })
      .join("\n"),
  );
}
