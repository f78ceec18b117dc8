import { RouteError } from "../errors.js";
import { parseFlag, withValue } from "./parse-option.js";
import { type CustomTypes, parseParameter } from "./parse-parameter.js";
import type { Option, Parameter, Pattern, Segment } from "./pattern.js";
import { type Fail, patternError } from "./pattern-error.js";
import { type Token, tokenize } from "./tokens.js";

const MAX_LENGTH = 4096;
const NEEDS_CATCH_ALL = "'--' must be followed by exactly one catch-all, such as <*rest>";

/** Finds what is wrong with a parameter's default, if anything. */
export type DefaultCheck = (parameter: Parameter) => string | undefined;

export function isOptional(segment: Segment): boolean {
  return typeof segment !== "string" && (segment.optional || segment.catchAll || segment.default !== undefined);
}

export function isCatchAll(part: Segment | Option | undefined): part is Parameter & { catchAll: true } {
  return typeof part === "object" && "catchAll" in part && part.catchAll;
}

function checkOrder(segment: Segment, previous: Segment | undefined, fail: Fail): void {
  if (previous === undefined || !isOptional(previous)) return;
  if (isCatchAll(previous)) {
    fail(isCatchAll(segment) ? "a route can have only one catch-all" : "only options may follow a catch-all");
  }
  if (!isOptional(segment)) fail("a required parameter or a literal cannot follow an optional parameter");
}

/** Parses a pattern, or throws a `RouteError` that points at the mistake. */
export function parsePattern(pattern: string, custom: CustomTypes, checkDefault?: DefaultCheck): Pattern {
  if (pattern.length > MAX_LENGTH) {
    const start = JSON.stringify(pattern.slice(0, 40));
    throw new RouteError(`a pattern may have 4,096 characters, but the one that starts ${start} has ${pattern.length}`);
  }
  const segments: Segment[] = [];
  const options: Option[] = [];
  let rest: Parameter | undefined;
  const used: Set<string> = new Set();

  const failAt =
    ({ position }: Token): Fail =>
    (problem) => {
      throw patternError(problem, pattern, position);
    };
  const claim = (name: string, token: Token): void => {
    if (used.has(name)) failAt(token)(`the ${name.startsWith("-") ? "option" : "name"} '${name}' is used twice`);
    used.add(name);
  };
  const parameterOf = (token: Token): Parameter => {
    const parameter = parseParameter(token.text, custom, failAt(token));
    const problem = parameter.default === undefined ? undefined : checkDefault?.(parameter);
    if (problem) failAt(token)(`the default '${parameter.default}' does not fit <${parameter.name}>: ${problem}`);
    claim(parameter.key, token);
    return parameter;
  };

  const tokens = tokenize(pattern);
  for (let token = tokens.shift(); token; token = tokens.shift()) {
    const fail: Fail = failAt(token);
    const follower = token.type !== "literal" && token.type !== "parameter" && tokens[0]?.type === "parameter";
    const valueToken = follower ? tokens.shift() : undefined;
    if (token.type === "end of options") {
      rest = valueToken && parameterOf(valueToken);
      if (!rest?.catchAll || valueToken?.repeated || tokens.length > 0) fail(NEEDS_CATCH_ALL);
      if (isCatchAll(segments.at(-1))) fail("a route can have only one catch-all");
    } else if (token.type === "option") {
      const flag = parseFlag(token.text, token.description, fail);
      for (const name of flag.names) claim(name, token);
      const value = valueToken && parameterOf(valueToken);
      if (value?.catchAll) fail(`an option's value cannot be a catch-all: write <${value.name}>* to repeat the option`);
      if (!value) claim(flag.key, token);
      options.push(value ? withValue(flag, token.text.includes("?"), value, valueToken?.repeated === true) : flag);
    } else {
      if (token.repeated) fail(`only an option repeats with '*': write a catch-all as <*${token.text}>`);
      const segment = token.type === "literal" ? token.text : parameterOf(token);
      checkOrder(segment, segments.at(-1), fail);
      segments.push(segment);
    }
  }
  return { segments, options, rest };
}
