import { isSecret, shownWord } from "../values/secrets.js";
import { optionsOf, parametersOf, type Route } from "./route.js";

function textsIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null)
    return typeof value === "boolean" || value == null ? [] : [String(value)];
  if (value instanceof URL) return [value.href];
  return Object.values(value).flatMap((item) => (Object(item) === item ? [] : textsIn(item)));
}

/** The secrets among a handler's arguments, as a message might quote them. */
export function secretsIn(route: Route, args: object): string[] {
  const secret = [...parametersOf(route), ...optionsOf(route)].filter(isSecret);
  return secret.flatMap(({ key }) => textsIn(Reflect.get(args, key)));
}

/** A route's pattern without any secret that stands in it as a default. */
export function shownPattern(route: Route): string {
  return [...parametersOf(route), ...route.options].reduce((pattern, target) => {
    const word = ("names" in target ? target.value : target)?.default;
    const shown = word && shownWord(target, word);
    if (shown === word) return pattern;
    return [">", "}", "|"].reduce((text, end) => text.replaceAll(`=${word}${end}`, () => `=${shown}${end}`), pattern);
  }, route.pattern);
}
