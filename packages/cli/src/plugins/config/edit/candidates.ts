import { keyText, parseShortKey, wordsOfKey } from "../keys.js";
import type { NamedSection } from "../section.js";
import { branch, follow, nest, type Setting } from "../settings-tree.js";
import { shapeAt } from "../shape.js";
import { type Origins, Sources } from "../sources.js";
import { mergeSection, runAsync } from "../validate-section.js";
import { findKey, isRefused } from "./find-key.js";

/** A schema may hold itself. */
const DEEPEST = 6;
const MOST_KEYS = 1000;
const EMPTY_GROUP: Setting = branch("group", { kind: "code", label: "" });

/** The keys of a section that hold values, level by level: a schema that must be watched shows only what it is led to. */
async function keysOf(section: NamedSection, layers: readonly Setting[]): Promise<string[][]> {
  const leaves: string[][] = [];
  let open: string[][] = [[]];
  for (let depth = 0; open.length > 0 && depth <= DEEPEST && leaves.length + open.length <= MOST_KEYS; depth++) {
    const groups = open.map((path) => nest("group", [...section.path, ...path], EMPTY_GROUP));
    const { settings, shape: root } = await runAsync(section, mergeSection(section, [...groups, ...layers]));
    open = open.flatMap((path) => {
      const shape = root && shapeAt(root, path);
      const found = settings && follow(settings, path);
      const set = found?.isExact && found.setting.kind === "group" ? [...found.setting.entries.keys()] : [];
      const keys = new Set([
        ...(shape?.keys ?? []),
        ...set.filter((key) => shape && !isRefused(shape, EMPTY_GROUP, key)),
      ]);
      if (keys.size === 0) leaves.push(path);
      return Array.from(keys, (key) => [...path, key]);
    });
  }
  return [...leaves, ...open];
}

async function allKeys(origins: Origins): Promise<string[][]> {
  const { layers } = new Sources(origins);
  const keys: string[][] = [];
  for (const section of origins.sections) {
    const paths = await keysOf(section, layers).catch(() => keysOf(section, []));
    keys.push(...paths.map((path) => [...section.path, ...path]));
  }
  return keys;
}

/** The keys of one word that an only section adds. They would double the list, so none is given for an empty word. */
function shortKeys({ sections: [only, second] }: Origins, keys: readonly string[][], word: string): string[][] {
  if (!only || second || word === "") return [];
  return keys.map((path) => path.slice(only.path.length)).filter((path) => path.length === 1);
}

/** The keys, with colons if what is typed has one. After `profiles.` come the names, and after one of those its keys. */
export async function keyCandidates(origins: Origins, word: string): Promise<string[]> {
  const [first = "", name, ...rest] = wordsOfKey(word);
  const spelled = (path: readonly string[]): string => keyText(path, word);
  if (name === undefined || first !== origins.profiles?.groupKey) {
    const keys = await allKeys(origins);
    const paths = [...keys, ...shortKeys(origins, keys, word)];
    return [...(origins.profiles ? [origins.profiles.key] : []), ...paths.map(spelled)];
  }
  if (rest.length === 0) return (new Sources(origins).profiles?.names ?? []).map((known) => spelled([first, known]));
  return (await allKeys({ ...origins, typedProfile: name })).map((path) => spelled([first, name, ...path]));
}

export async function valueCandidates(origins: Origins, text: string): Promise<string[]> {
  const key = parseShortKey(text, origins.sections, origins.profiles);
  const { layers, profiles } = new Sources(origins);
  if (key?.kind !== "setting") return key?.kind === "choice" ? (profiles?.names ?? []) : [];
  const { shape } = await findKey(text, key.section, key.words, layers);
  return (shape.choices ?? []).filter((choice) => choice !== null).map(String);
}
