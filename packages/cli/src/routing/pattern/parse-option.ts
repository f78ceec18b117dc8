import { NO_SETTINGS } from "./option-settings.js";
import { BAD_NAME } from "./parse-parameter.js";
import { camelCase, type FlagMode, type Option, type Parameter } from "./pattern.js";
import type { Fail } from "./pattern-error.js";

const MODES: Readonly<Record<string, FlagMode>> = {
  "": "plain",
  "=true": "true",
  "=unset": "unset",
  "=required": "required",
  "*": "count",
};

/** Splits an option's word into its names and the mark after them. */
function splitMark(word: string): [names: string, mark: string] {
  const at = word.search(/[=*]/);
  return at < 0 ? [word, ""] : [word.slice(0, at), word.slice(at)];
}

function undashed(name: string): string {
  return name.slice(name.startsWith("--") ? 2 : 1);
}

function parseNames(list: string, word: string, fail: Fail): Option["names"] {
  const written = list.split(",").map((name) => (name.endsWith("?") ? name.slice(0, -1) : name));
  const isBad = (name: string): boolean =>
    undashed(name)
      .split(":")
      .some((part) => BAD_NAME.test(part));
  if (written.some((name) => !name.startsWith("-") || isBad(name))) {
    fail(`'${word}' is not a valid option: write --name, -n or --name,-n, then a space and any <value>`);
  }
  const [first = "", ...others] = written.sort((a, b) => Number(b[1] === "-") - Number(a[1] === "-"));
  return [first, ...others];
}

function bareOption(names: Option["names"], description: string | undefined): Option {
  return {
    ...NO_SETTINGS,
    names,
    key: camelCase(undashed(names[0])),
    value: undefined,
    flag: undefined,
    attached: false,
    required: false,
    repeated: false,
    description,
  };
}

/** Parses the word of an option that no value follows, such as `--force,-f` or `--cache=true`. */
export function parseFlag(word: string, description: string | undefined, fail: Fail): Option {
  const [list, mark] = splitMark(word);
  const names = parseNames(list, word, fail);
  const flag =
    MODES[mark] ??
    fail(`'${word}' is not a valid option: a flag's last name may be followed by =true, =unset, =required or *`);
  return { ...bareOption(names, description), flag, required: flag === "required" };
}

/** Parses the word of an option that takes `value`. `isStarred` says that a `*` follows the value. */
export function parseValueOption(
  word: string,
  description: string | undefined,
  value: Parameter,
  isStarred: boolean,
  fail: Fail,
): Option {
  const [list, mark] = splitMark(word);
  const names = parseNames(list, word, fail);
  const { name } = value;
  const attached = mark === "=";
  const isMarkedOptional = list.includes("?");
  if (mark !== "" && !attached) fail(`the flag '${word}' takes no value: put <${name}> before it`);
  if (attached && (!value.optional || value.catchAll)) {
    fail(
      `'${word}' is not a valid option: write ${list} <${name}>, or ${word}<${name}?> for a value that may be left out`,
    );
  }
  if (value.catchAll && isStarred) fail(`write either <*${name}> or <${name}>*`);
  if (value.atLeastOne && isMarkedOptional) fail(`an optional option cannot need a value: write <${name}>*`);
  const isOptional = isMarkedOptional || isStarred || value.catchAll || value.optional || value.default !== undefined;
  return {
    ...bareOption(names, description ?? value.description),
    key: value.key,
    value,
    attached,
    required: !isOptional,
    repeated: isStarred || value.catchAll || value.atLeastOne,
  };
}
