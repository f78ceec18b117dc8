import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { leadingLiteral } from "../../routing/pattern/tokens.js";

/** A module in an endpoint folder. */
export interface EndpointFile {
  readonly path: string;
  /** The words of its path: `db/migrate.js` gives `db` and `migrate`. */
  readonly words: readonly string[];
}

/** For each leading literal of an endpoint, the words that may stand for it. */
export type Spellings = readonly (readonly string[])[];

const MODULE = /\.[cm]?[jt]s$/;
const PASSED_OVER = /^[._]|^node_modules$|\.(?:d|test|spec)\.[cm]?[jt]s$/;
const PATTERN = /\bdefineEndpoint\)?\(\s*(?:"([^"\\]*)"|'([^'\\]*)'|`([^`\\$]*)`)\s*,/g;

/** The modules below a folder, in a fixed order. A source file beside its compiled form is left out. */
export function listFiles(
  folder: string,
  words: readonly string[] = [],
  above: readonly string[] = [],
): EndpointFile[] {
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  const names = new Set(entries.map(({ name }) => name));
  return entries.flatMap((entry) => {
    const { name } = entry;
    if (PASSED_OVER.test(name)) return [];
    const path = join(folder, name);
    const target = entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry;
    if (target?.isDirectory()) return listFiles(path, [...words, name], [...above, real]);
    if (!MODULE.test(name) || (name.endsWith("ts") && names.has(`${name.slice(0, -2)}js`))) return [];
    const stem = name.replace(MODULE, "");
    return [{ path, words: stem === "index" ? words : [...words, stem] }];
  });
}

/** A file's text. One that cannot be read counts as empty here; importing it will say what is wrong. */
function sourceOf({ path }: EndpointFile): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** Whether a file's text defines an endpoint. */
export function definesEndpoint(file: EndpointFile): boolean {
  return sourceOf(file).includes("defineEndpoint(");
}

/**
 * The commands that a file seems to hold, found without running it: from the patterns in its text,
 * or else from its path. This only decides what is imported first.
 */
export function guessCommands(file: EndpointFile): Spellings[] {
  const source = sourceOf(file);
  const aliases = Array.from(source.matchAll(/\b(?:a|deprecatedA)liases\s*:\s*\[([^\]]*)\]/g), ([, list]) => list)
    .join()
    .split(/["'`,\s]+/)
    .filter(Boolean);
  const found = Array.from(source.matchAll(PATTERN), ([, ...quoted]) => {
    const pattern = quoted.join("");
    const literals: string[][] = [];
    for (let word = leadingLiteral(pattern, 0); word; word = leadingLiteral(pattern, literals.length))
      literals.push([word]);
    literals.at(-1)?.push(...aliases);
    return literals;
  });
  return found.length > 0 ? found : [file.words.map((word) => [word])];
}
