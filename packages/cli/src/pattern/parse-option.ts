import { BAD_NAME } from "./parse-parameter.js";
import { camelCase, type Option, type Parameter } from "./pattern.js";
import type { Fail } from "./pattern-error.js";

function parseNames(word: string, fail: Fail): [string, ...string[]] {
  const [first = "", second, third] = word.split(",").map((name) => name.replace(/\?$/, ""));
  for (const name of second === undefined ? [first] : [first, second]) {
    if (!name.startsWith("-") || BAD_NAME.test(name.replace(/^--?/, ""))) {
      fail(`'${word}' is not a valid option: write --name, -n or --name,-n, then a space and any <value>`);
    }
  }
  if (second === undefined) return [first];
  if (third !== undefined || first.startsWith("--") === second.startsWith("--")) {
    fail(`'${word}' is not a valid option: it may have one long and one short name`);
  }
  return first.startsWith("--") ? [first, second] : [second, first];
}

/** Parses an option's own word, such as `--env,-e?`, as a flag. */
export function parseFlag(word: string, description: string | undefined, fail: Fail): Option {
  const names = parseNames(word, fail);
  return {
    names,
    key: camelCase(names[0].replace(/^--?/, "")),
    value: undefined,
    required: false,
    repeated: false,
    description,
    env: undefined,
    hidden: false,
    cliOnly: false,
    conflicts: [],
    requires: [],
  };
}

/** Turns a flag into an option that takes `value`. */
export function withValue(flag: Option, isMarkedOptional: boolean, value: Parameter, repeated: boolean): Option {
  const required = !isMarkedOptional && !repeated && !value.optional && value.default === undefined;
  return { ...flag, key: value.key, value, required, repeated, description: flag.description ?? value.description };
}
