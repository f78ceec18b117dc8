import { causesOf, safeMessage, showControls, stripAnsi, style, toData, toJson } from "@njia/terminal/text";
import { describeError } from "../../explain/describe-error.js";
import { logText } from "../../messages/log.js";
import { usageText } from "../../messages/usage.js";
import { hostOf } from "../../plugin-host.js";
import type { AddedOption } from "../../routing/routes/added-options.js";
import type { Context } from "../../routing/routes/context.js";
import { optionsOf } from "../../routing/routes/route.js";
import { isNumeric, isSecretUnder, MASK } from "../../routing/values/secrets.js";

/** How much a message matters. */
export type LogLevel = "debug" | "info" | "warn" | "error";

/** What `services.log` is. Each method takes a message, and any facts that go with it. */
export type Log = { readonly [Level in LogLevel]: (message: string | Error, fields?: object) => void };

/** What pino and `console` have in common. Without fields, a method is given the message alone. */
export type LogTarget = { readonly [Level in LogLevel]: (first: object | string, message?: string) => unknown };

/** The settings of the logger plugin. */
export interface LoggerOptions {
  /** The least that is said without `--verbose` or `--quiet`. Each `--verbose` goes one level down. @default "info" */
  readonly level?: LogLevel;
  /** Takes the messages in place of stderr. */
  readonly to?: LogTarget;
}

const DEEPEST = 200;
const LEVELS: readonly LogLevel[] = ["debug", "info", "warn", "error"];

export const VERBOSE: AddedOption = {
  name: "--verbose",
  spec: "--verbose,-v*",
  cliOnly: true,
  get description() {
    return logText("verboseDescription");
  },
};

export const QUIET: AddedOption = {
  name: "--quiet",
  spec: "--quiet,-q",
  cliOnly: true,
  get description() {
    return logText("quietDescription");
  },
};

/** An error has more to tell in a log than in a result. */
function factsOf(value: object): unknown {
  if (value instanceof Error && !("toJSON" in value))
    return { ...value, name: value.name, message: value.message, cause: value.cause, errors: Object(value).errors };
  try {
    return toData(value);
  } catch (error) {
    // A log line is not worth the command.
    return `[${describeError(error)}]`;
  }
}

/** A copy that JSON can hold, without secrets. */
function plain(
  value: unknown,
  mask: (text: string) => string,
  secretKeys: readonly string[],
  above: readonly unknown[] = [],
): unknown {
  if (value instanceof Date) return value;
  // A `toJSON` may make a new object each time round.
  if (above.includes(value) || above.length > DEEPEST) return "[circular]";
  const facts = typeof value === "object" && value !== null ? factsOf(value) : value;
  if (typeof facts === "string") return mask(facts);
  if (isNumeric(facts) && mask(String(facts)) === MASK) return MASK;
  if (typeof facts !== "object" || facts === null) return facts;
  const inner = (item: unknown): unknown => plain(item, mask, secretKeys, [...above, value]);
  const isHidden = (key: string, item: unknown): boolean =>
    item !== undefined && (secretKeys.includes(key) || isSecretUnder([key], isNumeric(item)));
  const entry = ([key, item]: [unknown, unknown]): [unknown, unknown] => [
    typeof key === "string" ? key : inner(key),
    isHidden(String(key), item) ? MASK : inner(item),
  ];
  if (Array.isArray(facts)) return value instanceof Map ? Array.from(value, entry) : facts.map(inner);
  return Object.fromEntries(Object.entries(facts).map(entry));
}

function forPeople(level: LogLevel, message: string, fields: object, causes: readonly string[]): string {
  const paint = { debug: style.dim, info: String, warn: style.yellow.bold, error: style.red.bold }[level];
  const facts = Object.entries(fields).map(([key, value]) =>
    showControls(`${key}=${/^[^\s"=]+$/.test(value) && typeof value === "string" ? value : toJson(value)}`),
  );
  const line = [level !== "info" && paint(logText(`${level}Label`)), safeMessage(message), style.dim(facts.join(" "))]
    .filter(Boolean)
    .join(" ");
  return [line, ...causes.map((cause) => `  ${safeMessage(usageText("causedBy", { cause }))}`)].join("\n");
}

export function createLog(context: Context<object>, { level = "info", to }: LoggerOptions): Log {
  const [verbose, quiet] = [VERBOSE, QUIET].map((option) => hostOf(context).option(option));
  const least = quiet === true ? LEVELS.length - 1 : LEVELS.indexOf(level) - (Number(verbose) || 0);
  const secretKeys = optionsOf(context.route).flatMap(({ key, secret }) => (secret ? key : []));
  const method =
    (name: LogLevel): Log[LogLevel] =>
    (said, given) => {
      if (LEVELS.indexOf(name) < least) return;
      const mask = hostOf(context).masker();
      const [message, data] = [mask(describeError(said)), plain(given ?? {}, mask, secretKeys)];
      const own: object = typeof data === "object" && data !== null ? data : { value: data };
      const causes = causesOf(said).map(describeError).map(mask);
      const fields = causes.length > 0 ? { causes, ...own } : own;
      if (to) return void (given || causes.length > 0 ? to[name](fields, message) : to[name](message));
      const head = { time: context.clock.utcNow(), level: name, message: stripAnsi(message) };
      context.terminal.writeErrorLine(
        hostOf(context).isJson ? toJson({ ...head, ...fields, ...head }) : forPeople(name, message, own, causes),
      );
    };
  return { debug: method("debug"), info: method("info"), warn: method("warn"), error: method("error") };
}
