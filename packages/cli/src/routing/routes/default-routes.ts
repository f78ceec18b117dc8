import { isAmong } from "../values/same-word.js";
import { type CompiledRoute, spellingsOf } from "./compiled-route.js";

/** Whether the words that lead up to a place in `route` could lead up to it in `other` too. */
function sharesStart(route: CompiledRoute, other: CompiledRoute, position: number): boolean {
  return route.segments.slice(0, position).every((segment, at) => {
    return typeof segment === "string"
      ? spellingsOf(other, at).includes(segment)
      : typeof other.segments[at] === "object";
  });
}

/** A default route without its last literal. To all that reads command lines, it is one more route. */
export function shortenedForm(whole: CompiledRoute, allRoutes: () => readonly CompiledRoute[]): CompiledRoute {
  const position = whole.segments.findLastIndex((segment) => typeof segment === "string");
  const isCommand = (word: string): boolean =>
    allRoutes().some((other) => isAmong(word, spellingsOf(other, position)) && sharesStart(whole, other, position));
  return {
    ...whole,
    segments: whole.segments.toSpliced(position, 1),
    spellings: whole.spellings.slice(0, position),
    requiredSegments: whole.requiredSegments - 1,
    aliases: [],
    shortened: { whole, position, isCommand },
  };
}
