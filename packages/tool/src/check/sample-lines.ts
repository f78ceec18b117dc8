import type { Option } from "@njia/cli";
import {
  type AppDefinition,
  type CompiledRoute,
  chooseRoute,
  isOptional,
  type Line,
  type Reading,
  lineOf as splitClaimed,
} from "@njia/cli/internal";
import type { Env } from "@njia/terminal";

/** A value that is no route's literal. */
const VALUE = "\0";
const MOST_SURPLUS = 4;

export function lineOf(app: AppDefinition, words: readonly string[]): Line {
  return splitClaimed(words, app.claims, () => false);
}

export function readingFor(app: AppDefinition, words: readonly string[], env: Env = {}): Reading | undefined {
  return chooseRoute(app.table.candidates(words), lineOf(app, words), env);
}

export function routeOf({ route }: Reading): CompiledRoute {
  return route.shortened?.whole ?? route;
}

function given({ value, arity }: Option, name: string): string[] {
  return value ? [`${name}=${VALUE}`, ...Array<string>(Math.max(0, (arity?.min ?? 0) - 1)).fill(VALUE)] : [name];
}

/** Command lines that fit a route: with each spelling, each number of values, and each option. The plainest is first. */
export function* sampleLines(route: CompiledRoute): Generator<string[]> {
  const { segments, allOptions, spellings, rest } = route;
  const required = allOptions.filter((option) => option.required).flatMap((option) => given(option, option.names[0]));
  const others = allOptions.flatMap((option) => option.names.map((name) => given(option, name)));
  const all = allOptions.filter((option) => !option.required).flatMap((option) => given(option, option.names[0]));
  const loose = segments.filter((segment) => isOptional(segment) || Object(segment).catchAll);
  const mostSpellings = Math.max(1, ...spellings.map((words) => words.length));
  for (const options of [[], ...others, all, ...(route.takesUnknown || route.passThrough ? [[`--${VALUE}`]] : [])]) {
    for (let spelling = 0; spelling < mostSpellings; spelling++) {
      for (let surplus = 0; surplus <= loose.length * MOST_SURPLUS; surplus++) {
        let left = surplus;
        const words = segments.flatMap((segment, at) => {
          if (typeof segment === "string") return spellings[at]?.[spelling] ?? segment;
          const extra = segment.catchAll ? left : isOptional(segment) ? Math.min(1, left) : 0;
          left -= extra;
          return Array<string>(extra + Number(!isOptional(segment))).fill(VALUE);
        });
        const line = words.toSpliced(route.optionsFirst ? spellings.length : words.length, 0, ...required, ...options);
        yield rest?.atLeastOne ? [...line, "--", VALUE] : line;
        if (rest) yield [...line, "--", VALUE];
      }
    }
  }
}
