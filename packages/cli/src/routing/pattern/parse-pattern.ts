import { RouteError } from "../../errors.js";
import { parseFlag, parseValueOption } from "./parse-option.js";
import { type CustomTypes, parseParameter } from "./parse-parameter.js";
import { isCatchAll, isOptional, type Option, type Parameter, type Pattern, type Segment } from "./pattern.js";
import { type Fail, patternError } from "./pattern-error.js";
import { type Token, tokenize } from "./tokens.js";

const MAX_LENGTH = 4096;
const NEEDS_CATCH_ALL = "'--' must be followed by exactly one catch-all, such as <*rest>";

/** Finds what is wrong with a parameter's default, if anything. */
export type DefaultCheck = (parameter: Parameter) => string | undefined;

function checkOrder(segment: Segment, earlier: readonly Segment[], fail: Fail): void {
  if (earlier.some(isCatchAll)) {
    if (isCatchAll(segment)) fail("a route can have only one catch-all (variadic argument)");
    if (typeof segment === "string" || isOptional(segment))
      fail("apart from required parameters, only options may follow a catch-all (variadic argument)");
  }
  if (!isOptional(segment) && earlier.some((known) => isOptional(known) && !isCatchAll(known)))
    fail("a required parameter or a literal (command word) cannot follow an optional parameter");
}

function joinedNames(first: string, second: string): string {
  return first.startsWith("--") ? `${first},${second}` : `${second},${first}`;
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
    const parameter = parseParameter(token.text, token.suffix === "+", custom, failAt(token));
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
      if (!rest?.catchAll || valueToken?.suffix || tokens.length > 0) fail(NEEDS_CATCH_ALL);
    } else if (token.type === "option") {
      if (token.text.endsWith(",") && tokens[0]?.type === "option")
        fail(`write an option's names without a space: ${joinedNames(token.text.slice(0, -1), tokens[0].text)}`);
      const option = valueToken
        ? parseValueOption(token.text, token.description, parameterOf(valueToken), valueToken.suffix === "*", fail)
        : parseFlag(token.text, token.description, fail);
      for (const name of option.names) claim(name, token);
      if (!valueToken) claim(option.key, token);
      options.push(option);
    } else {
      if (token.suffix === "*") fail(`only an option repeats with '*': write a catch-all as <*${token.text}>`);
      const parameter = token.type === "literal" ? undefined : parameterOf(token);
      const segment = parameter?.atLeastOne ? { ...parameter, catchAll: true } : (parameter ?? token.text);
      checkOrder(segment, segments, fail);
      segments.push(segment);
    }
  }
  return { segments, options, rest };
}
