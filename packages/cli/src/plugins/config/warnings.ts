import { didYouMean } from "../../explain/usage/suggest.js";
import { configText } from "../../messages/config.js";
import { MOST_LISTED } from "./problem.js";
import type { NamedSection } from "./section.js";
import type { Setting } from "./settings-tree.js";
import { keysMeant, looseForm, type Shape, snakeForm, UNKNOWN } from "./shape.js";

/** The shape of all that stands around the sections, below `path`. Inside a section it is what `inside` gives. */
export function shapeAround(
  sections: readonly NamedSection[],
  inside: (section: NamedSection) => Shape,
  path: readonly string[] = [],
): Shape {
  const below = sections.filter((section) => path.every((key, depth) => section.path[depth] === key));
  const reached = below.find((section) => section.path.length === path.length);
  if (reached || below.length === 0) return reached ? inside(reached) : UNKNOWN;
  const keys = [...new Set(below.flatMap((section) => section.path[path.length] ?? []))];
  return { types: undefined, keys, others: "ignored", child: (key) => shapeAround(below, inside, [...path, key]) };
}

/** The keys that words from between single underscores lead through, if they lead anywhere. */
export function keysSpelledBy(shape: Shape, words: readonly string[]): string[] | undefined {
  if (words.length === 0) return [];
  for (let count = words.length; count > 0; count--) {
    const key = shape.keys.find((known) => looseForm(known) === looseForm(words.slice(0, count).join("")));
    const rest = key === undefined ? undefined : keysSpelledBy(shape.child(key), words.slice(count));
    if (rest) return [snakeForm(key ?? ""), ...rest];
  }
  const [first = "", ...others] = words;
  const item = shape.types?.has("array") && /^\d+$/.test(first) ? keysSpelledBy(shape.child(first), others) : undefined;
  if (item) return [first, ...item];
  return shape.others === "data" || (shape.others === "unknown" && !shape.types) ? [words.join("_")] : undefined;
}

/** Warns of the keys that the schemas pass over. `isExcused` spares those that are somebody else's. */
export function unknownKeys(
  setting: Setting,
  shape: Shape,
  path: readonly string[],
  isExcused: (path: readonly string[], setting: Setting, hasNeighbour: boolean) => boolean,
): string[] {
  if (setting.kind === "value" || shape === UNKNOWN) return [];
  const keys = shape.keysFor?.(setting) ?? shape.keys;
  let count = 0;
  return [...setting.entries].flatMap(([key, child]) => {
    const [meant] = keysMeant({ ...UNKNOWN, keys }, key, setting);
    if (meant !== undefined || shape.others !== "ignored" || setting.kind === "list")
      return unknownKeys(child, shape.child(meant ?? key), [...path, meant ?? key], isExcused);
    if (key === "$schema") return [];
    // The rest are only counted.
    if (++count > MOST_LISTED) return [""];
    const nested = child.source.kind === "variable" ? keysSpelledBy(shape, key.split("_")) : undefined;
    const advice = nested
      ? configText("twoUnderscores", { spelling: nested.join("__").toUpperCase() })
      : didYouMean(key, keys);
    if (isExcused([...path, key], child, advice !== undefined)) return [];
    const unknown = configText("unknownKey", { key: [...path, key].join("."), source: child.source.label });
    return [advice ? `${unknown} ${advice}` : unknown];
  });
}
