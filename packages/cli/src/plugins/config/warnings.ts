import { didYouMean } from "../../explain/usage/suggest.js";
import { configText } from "../../messages/config.js";
import { MOST_WARNED } from "./problem.js";
import type { NamedSection } from "./section.js";
import { type Setting, startsWith } from "./settings-tree.js";
import { findLoosely, keysMeant, type Shape, snakeForm, UNKNOWN } from "./shape.js";

/** The shape of all that stands around the sections, below `path`. Inside a section it is what `inside` gives. */
export function shapeAround(
  sections: readonly NamedSection[],
  inside: (section: NamedSection) => Shape,
  path: readonly string[] = [],
): Shape {
  const below = sections.filter((section) => startsWith(section.path, path));
  const reached = below.find((section) => section.path.length === path.length);
  if (reached || below.length === 0) return reached ? inside(reached) : UNKNOWN;
  const keys = [...new Set(below.flatMap((section) => section.path[path.length] ?? []))];
  return { types: undefined, keys, others: "ignored", child: (key) => shapeAround(below, inside, [...path, key]) };
}

/** The keys that words from between single underscores lead through, if they lead anywhere. */
export function keysSpelledBy(shape: Shape, words: readonly string[]): string[] | undefined {
  if (words.length === 0) return [];
  for (let count = words.length; count > 0; count--) {
    const key = findLoosely(shape.keys, words.slice(0, count).join(""));
    const rest = key === undefined ? undefined : keysSpelledBy(shape.child(key), words.slice(count));
    if (rest) return [snakeForm(key ?? ""), ...rest];
  }
  const [first = "", ...others] = words;
  const item = shape.types?.has("array") && /^\d+$/.test(first) ? keysSpelledBy(shape.child(first), others) : undefined;
  if (item) return [first, ...item];
  return shape.others === "data" || (shape.others === "unknown" && !shape.types) ? [words.join("_")] : undefined;
}

/** Collects a warning for each key that the schemas pass over. After the first few they are only counted, as empty texts. */
export class UnknownKeys {
  readonly warnings: string[] = [];

  /** `isExcused` spares the keys that are somebody else's. */
  search(
    setting: Setting,
    shape: Shape,
    path: readonly string[],
    isExcused: (path: readonly string[], setting: Setting, hasNeighbour: () => boolean) => boolean,
  ): void {
    if (setting.kind === "value" || shape === UNKNOWN) return;
    const keys = shape.keysFor?.(setting) ?? shape.keys;
    for (const [key, child] of setting.entries) {
      const [meant] = keysMeant({ ...UNKNOWN, keys }, key, setting);
      const advice = (): string | undefined => {
        const nested = child.source.kind === "variable" ? keysSpelledBy(shape, key.split("_")) : undefined;
        return nested
          ? configText("twoUnderscores", { spelling: nested.join("__").toUpperCase() })
          : didYouMean(key, keys);
      };
      if (meant !== undefined || shape.others !== "ignored" || setting.kind === "list")
        this.search(child, shape.child(meant ?? key), [...path, meant ?? key], isExcused);
      else if (key !== "$schema" && !isExcused([...path, key], child, () => advice() !== undefined))
        this.#add([...path, key], child, advice);
    }
  }

  #add(path: readonly string[], { source }: Setting, advice: () => string | undefined): void {
    if (this.warnings.length >= MOST_WARNED) this.warnings.push("");
    else {
      const unknown = configText("unknownKey", { key: path.join("."), source: source.label });
      this.warnings.push([unknown, advice()].filter(Boolean).join(" "));
    }
  }
}
