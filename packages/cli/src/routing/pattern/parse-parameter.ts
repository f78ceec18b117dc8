import { builtInKind } from "../values/built-in-types.js";
import { camelCase, type Parameter } from "./pattern.js";
import type { Fail } from "./pattern-error.js";

/** What `addType` has added, by lower-case names. */
export type CustomTypes = { has(name: string): boolean; get?(name: string): object | undefined };

const BODY = /^(\*?)([^?:=|]*)(\??)(?::(\([^)]*\)(?:\[\])?|[^?=|]*))?(\??)(?:=([^|]*))?(?:\|(.*))?$/s;
export const BAD_NAME: RegExp = /^$|^[-.]|\.$|\.\.|[\s*?:=|,()<>{}[\]]/;

function parseChoices(written: string, fail: Fail): string[] {
  if (!written.endsWith(")")) fail("unbalanced brackets: the choices have no closing ')'");
  const choices = written
    .slice(1, -1)
    .split("|")
    .map((choice) => choice.trim());
  if (choices.includes("")) fail("a choice is empty");
  const twice = choices.find((choice, index) => choices.indexOf(choice) !== index);
  if (twice) fail(`the choice '${twice}' is used twice`);
  return choices;
}

function parseType(
  written: string,
  custom: CustomTypes,
  fail: Fail,
): Pick<Parameter, "kind" | "type" | "choices" | "parser"> {
  if (written.startsWith("(")) return { kind: "choice", type: "choice", choices: parseChoices(written, fail) };
  const name = written.toLowerCase();
  if (custom.has(name)) return { kind: "custom", type: name, choices: [], parser: custom.get?.(name) };
  const kind = builtInKind(name) ?? fail(`unknown type '${written}': use a built-in one, or add it with addType()`);
  return { kind, type: kind, choices: [] };
}

/** Parses what stands between a parameter's brackets. `atLeastOne` says that a `+` follows them. */
export function parseParameter(body: string, atLeastOne: boolean, custom: CustomTypes, fail: Fail): Parameter {
  if (body.trim() === "") fail("empty brackets: a parameter needs a name");
  const parts = BODY.exec(body) ?? fail(`'${body}' is not a parameter: write <name:type=default|description>`);
  const [, star, name = "", early, type = "string", late, fallback, description] = parts;
  if (name.startsWith("...") || name.endsWith("..."))
    fail(`write a catch-all (variadic argument) as <*${name.replaceAll(".", "")}>`);
  if (BAD_NAME.test(name)) fail(`'${name}' is not a valid parameter name`);
  if (star && fallback !== undefined) fail("a catch-all (variadic argument) cannot have a default");
  const optional = Boolean(early || late);
  if (atLeastOne && (star || optional || fallback !== undefined))
    fail(`'+' needs a word, so it cannot go with '*', '?' or a default: write <${name}>+`);
  const commaSeparated = type.endsWith("[]");
  return {
    name,
    key: camelCase(name),
    ...parseType(commaSeparated ? type.slice(0, -2) : type, custom, fail),
    optional,
    catchAll: Boolean(star),
    atLeastOne,
    commaSeparated,
    default: fallback,
    description: description?.trim() || undefined,
  };
}
