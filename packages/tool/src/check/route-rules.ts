import {
  type AppDefinition,
  type CompiledRoute,
  isSecret,
  levelsOf,
  parametersOf,
  shownPattern,
  tokenize,
} from "@njia/cli/internal";
import type { Finding } from "./report.js";
import { readingFor, routeOf, sampleLines } from "./sample-lines.js";

type Rule = (route: CompiledRoute, app: AppDefinition) => Finding[];

const neverChosen: Rule = (route, app) => {
  let winner: CompiledRoute | undefined;
  for (const words of sampleLines(route)) {
    const reading = readingFor(app, words);
    if (reading && routeOf(reading) === route) return [];
    winner ??= reading && routeOf(reading);
  }
  const message = `this route can never be chosen${winner ? `: '${shownPattern(winner)}' takes its command lines` : ""}`;
  return [
    {
      severity: "error",
      code: "never_chosen",
      message,
      fix: "Remove it, or give it a command word or an option of its own.",
    },
  ];
};

const descriptionAsLiterals: Rule = ({ pattern }) => {
  const tokens = tokenize(pattern);
  const described = tokens.findIndex((token) => token.description !== undefined);
  const words = described < 0 ? [] : tokens.slice(described).filter(({ type }) => type === "literal");
  if (words.length === 0) return [];
  const option = tokens.findLast(
    (token) => token.description !== undefined && token.position < (words[0]?.position ?? 0),
  );
  const message = `the description of ${option?.text} ends at the next word that starts with '-', '<' or '{', so '${words.map(({ text }) => text).join(" ")}' became part of the command`;
  return [
    {
      severity: "error",
      code: "description_as_literals",
      message,
      fix: `Move the option to withOption("${option?.text}", "…").`,
    },
  ];
};

const takesUnknownOptions: Rule = (route) => {
  if (!route.takesUnknown || route.passThrough) return [];
  const message = "its catch-all (variadic argument) takes unknown options, so a mistyped one is passed on as a value";
  return [
    {
      severity: "warning",
      code: "takes_unknown_options",
      message,
      fix: "Call strict(), or passThrough() if it wraps another command.",
    },
  ];
};

const plainFlag: Rule = (route, app) => {
  const shapeOf = ({ segments }: CompiledRoute): string =>
    segments.map((segment) => (typeof segment === "string" ? segment : "<>")).join(" ");
  for (const other of app.table.all().filter((one) => one !== route && shapeOf(one) === shapeOf(route))) {
    const own = route.options.filter(({ names }) => !other.byName.has(names[0]));
    const name = own.find(({ flag }) => flag === "plain")?.names[0];
    if (!name || own.some((option) => option.required || option.value)) continue;
    const message = `only the plain flag ${name} tells it from '${shownPattern(other)}', so it also fits a line on which that flag is off`;
    return [
      {
        severity: "warning",
        code: "plain_flag",
        message,
        fix: `Write ${name}=required, or make the two one route.`,
      },
    ];
  }
  return [];
};

const secretOnCommandLine: Rule = (route) => {
  const options = route.allOptions.filter(
    (option) => option.value && !option.env && !option.config && isSecret(option),
  );
  const names = [
    ...parametersOf(route)
      .filter(isSecret)
      .map(({ name }) => `<${name}>`),
    ...options.map(({ names: [name] }) => name),
  ];
  return names.map((name) => ({
    severity: "warning",
    code: "secret_without_env",
    message: `${name} looks secret, and can only be given where ps and the shell's history see it`,
    fix: name.startsWith("-")
      ? "Give it the setting env, or secret: false if it is none."
      : "Make it an option with the setting env, or say withArgument(key, { secret: false }) if it is none.",
  }));
};

const hiddenOption: Rule = (route, { table }) => {
  const levels = route.definition.standalone ? [] : levelsOf(route.definition).slice(0, -1);
  const outer = levels.flatMap((level) => table.optionsAt(level));
  return outer.flatMap(({ key, names }) =>
    names.flatMap((name): Finding[] => {
      const winner = route.byName.get(name);
      if (!winner || winner.key === key) return [];
      const kept = names.find((other) => route.byName.get(other)?.key === key);
      const message = `${name} gives '${winner.key}' here, and hides the inherited option '${key}', which ${kept ? `is left with ${kept}` : "cannot be typed"}`;
      return [
        { severity: "warning", code: "hidden_option", message, fix: "If that is not meant, rename one of them." },
      ];
    }),
  );
};

const swallowsMistakes: Rule = (route, { table }) => {
  const [first, second] = route.segments;
  const isFallback = typeof first === "object" && typeof second === "object" && second.catchAll;
  if (!isFallback || !table.all().some((other) => !other.fromPlugin && other.spellings.length > 0)) return [];
  const message = "it takes any first word, so it also swallows a mistyped option or argument of the other commands";
  return [{ severity: "warning", code: "swallows_mistakes", message, fix: "Use app.onUnknownCommand() in its place." }];
};

const RULES: readonly Rule[] = [
  neverChosen,
  descriptionAsLiterals,
  takesUnknownOptions,
  plainFlag,
  secretOnCommandLine,
  hiddenOption,
  swallowsMistakes,
];

/** What is legal, and yet unlikely to be meant. */
export function checkRoutes(app: AppDefinition): Finding[] {
  const findings = app.table
    .all()
    .filter((route) => !route.fromPlugin)
    .flatMap((route) =>
      RULES.flatMap((rule) => rule(route, app)).map((finding) => ({ ...finding, route: shownPattern(route) })),
    );
  // An option that many routes inherit is named once.
  const once: Finding[] = findings.filter(
    (finding, at) =>
      finding.code !== "secret_without_env" || findings.findIndex(({ message }) => message === finding.message) === at,
  );
  // An app from an older copy of the package has no such list.
  for (const name of app.uncalledPlugins ?? []) {
    const message = `use() was given ${name || "a function"}, which makes a plugin and is none, so nothing was added`;
    once.push({ severity: "error", code: "uncalled_plugin", message, fix: `Call it: use(${name || "…"}()).` });
  }
  if (app.hasOwnName) return once;
  const message = "the app has no name, so it takes that of its script, and its config and history move when that does";
  return [...once, { severity: "warning", code: "no_name", message, fix: 'Pass one: createApp({ name: "…" }).' }];
}
