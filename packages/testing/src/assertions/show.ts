import { inspect } from "node:util";

/** A value on one line, as a failure quotes it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (value instanceof Error) return `${value.constructor.name}: ${JSON.stringify(value.message)}`;
  return inspect(value, { breakLength: Infinity, depth: 3, compact: true });
}

/** The first stack frame that is the test's own: not Node's or a dependency's. */
export function locationIn(stack: string | undefined): string | undefined {
  const places = Array.from(stack?.matchAll(/^ +at (?:.*?\()?(.+:\d+:\d+)\)?$/gm) ?? [], ([, place = ""]) => place);
  return places.find((place) => !/^(?:async )?node:|[\\/]node_modules[\\/]/.test(place));
}

export function indent(text: string, margin: string): string {
  return text.replace(/\n(?=.)/g, `\n${margin}`);
}

/** A function's source, without what vitest has put in place of imported names. */
export function sourceOf(work: (...args: never[]) => unknown): string {
  return String(work)
    .replace(/\(0, ?__vi\w+__\.(\w+)\)|__vi\w+_\d+__\./g, "$1")
    .replace(/^\(\) ?=> ?/, "");
}
