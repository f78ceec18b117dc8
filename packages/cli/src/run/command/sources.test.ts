// An option gets its value by one set of rules, whatever its source and whoever runs the command.

import fc from "fast-check";
import { createApp } from "njia";
import { config } from "njia/config";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";
import { z } from "zod";

const KEYS = ["a", "b", "c", "d"];
const SPECS = { flag: (key) => `--${key}`, text: (key) => `--${key}? <${key}>`, list: (key) => `--${key} <${key}>*` };
const word = fc.constantFrom("x", "y", "z");
const anyValue = (kind, minLength) =>
  ({ flag: fc.boolean(), text: word, list: fc.array(word, { minLength, maxLength: 2 }) })[kind];

/** Four options with their settings, and what each source has for them. */
const plans = fc.tuple(...KEYS.map(() => fc.constantFrom("flag", "text", "list"))).chain((kinds) => {
  const kindOf = Object.fromEntries(KEYS.map((key, at) => [key, kinds[at]]));
  const values = (keys, most, minLength) =>
    fc
      .shuffledSubarray(keys, { maxLength: most })
      .chain((some) => fc.tuple(...some.map((key) => fc.tuple(fc.constant(key), anyValue(kindOf[key], minLength)))));
  const optionFor = (key) => {
    const others = KEYS.filter((other) => other !== key);
    const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant([]), weight: 3 }, arbitrary);
    return fc.record({
      key: fc.constant(key),
      kind: fc.constant(kindOf[key]),
      mode: fc.constantFrom("optional", "optional", "default", "required"),
      conflicts: fc.subarray(others, { maxLength: 1 }),
      requires: rarely(fc.subarray(others, { maxLength: 1 })),
      implies: values(others, 1, 0),
    });
  };
  const isOneWord = ([, value]) => !Array.isArray(value) || value.length === 1;
  return fc.record({
    options: fc.tuple(...KEYS.map(optionFor)),
    line: values(KEYS, 2, 1),
    held: values(KEYS, 2, 1),
    env: values(KEYS, 2, 1).map((entries) => entries.filter(isOneWord)),
    stored: values(KEYS, 3, 0),
  });
});

const isRequired = ({ kind, mode }) => kind === "text" && mode === "required";
const defaultOf = ({ kind, mode }) => (mode === "default" ? { text: "fallback", list: ["all"] }[kind] : undefined);
const isOn = (value) => value !== undefined && value !== false && value.length !== 0;

/** The rules of docs/options.md. */
function model({ options, line = [], held = [], env = [], stored = [] }) {
  const byKey = Object.fromEntries(options.map((option) => [option.key, option]));
  const declared = (entries) => entries.toSorted(([a], [b]) => a.localeCompare(b));
  const values = {};
  const sources = {};
  for (const [source, entries] of [
    ["argv", line.toReversed()],
    ["argv", held.toReversed()],
    ["env", declared(env)],
    ["config", declared(stored)],
  ]) {
    const stronger = KEYS.filter((key) => isOn(values[key]));
    const queue = [...entries];
    for (const [key, value] of queue) {
      const hasRival = stronger.some(
        (other) => byKey[key].conflicts.includes(other) || byKey[other].conflicts.includes(key),
      );
      if (key in values || (hasRival && isOn(value) && !isRequired(byKey[key]))) continue;
      [values[key], sources[key]] = [value, source];
      if (isOn(value)) queue.push(...byKey[key].implies);
    }
  }
  const isBroken = (option) =>
    isOn(values[option.key])
      ? option.conflicts.some((other) => isOn(values[other])) || option.requires.some((other) => !isOn(values[other]))
      : isRequired(option);
  if (options.some(isBroken)) return "refused";
  const valueFor = (option) => values[option.key] ?? defaultOf(option) ?? { flag: false, list: [] }[option.kind];
  return Object.fromEntries(
    options.map((option) => [option.key, [valueFor(option), sources[option.key] ?? "default"]]),
  );
}

const wordsOf = (entries) => entries.flatMap(([key, value]) => [value].flat().map((item) => `--${key}=${item}`));

/** Runs a plan in a shell, in the REPL, or as the call that an MCP server makes. */
async function real({ options, line = [], held = [], env = [], stored = [] }, way = "shell") {
  let result = "refused";
  const types = { flag: z.boolean(), text: z.string(), list: z.array(z.string()) };
  const schema = z.object(Object.fromEntries(options.map(({ key, kind }) => [key, types[kind].optional()])));
  const app = createApp({ name: "app" })
    .addRepl()
    .use(config({ sections: { s: { schema, values: Object.fromEntries(stored) } } }));
  for (const option of options) {
    const { key, kind, conflicts, requires } = option;
    const settings = { conflicts, requires, implies: Object.fromEntries(option.implies), default: defaultOf(option) };
    const spec = isRequired(option) ? `--${key} <${key}>` : SPECS[kind](key);
    app.withOption(spec, { ...settings, env: key.toUpperCase(), config: `s.${key}` });
  }
  app.map("go").withHandler((args, { sourceOf, services }) => {
    result = Object.fromEntries(KEYS.map((key) => [key, [args[key], sourceOf(key)]]));
    for (const key of KEYS.filter((key) => sourceOf(key) !== "default" || stored.some(([known]) => known === key)))
      expect(services.config.s[key], `the key of --${key}`).toEqual(args[key]);
  });
  app
    .map("call")
    .standalone({ forwardOptions: true })
    .withHandler(async (_args, context) => {
      const values = line.map(([key, value]) => [key, Array.isArray(value) ? value : String(value)]);
      context.exitCode = (await context.session.call((await app.routes())[0], Object.fromEntries(values))).exitCode;
    });
  const [words, input] = {
    shell: [["go", ...wordsOf(line)]],
    repl: [[...wordsOf(held), "-i"], ["go", ...wordsOf(line)].join(" ")],
    call: [[...wordsOf(held), "call"]],
  }[way];
  const variables = Object.fromEntries(env.map(([key, value]) => [key.toUpperCase(), String(value)]));
  const { exitCode, stderr } = await runCli(app, words, { input, env: variables, cwd: "/nowhere" });
  expect(exitCode, stderr).toBe(result === "refused" ? 2 : 0);
  return result;
}

const holds = (test) => fc.assert(fc.asyncProperty(plans, test), { seed: 29, numRuns: 400 });

describe("seeded mixes of sources and settings", () => {
  it("follow the manual's rules in a shell, the REPL and a call", () =>
    holds(async (plan) => {
      const alone = { ...plan, held: [] };
      for (const way of ["shell", "repl", "call"]) expect(await real(alone, way)).toEqual(model(alone));
    }));

  it("rank held options between the line and the variables", () =>
    holds(async (plan) => {
      // Held options that conflict with each other keep the session from starting, whatever else they lack.
      const lenient = plan.options.map((option) => ({ ...option, mode: "optional", requires: [], implies: [] }));
      const expected = model({ options: lenient, line: plan.held }) === "refused" ? "refused" : model(plan);
      for (const way of ["repl", "call"]) expect(await real(plan, way)).toEqual(expected);
    }));

  it("give the same from a variable as from config", () =>
    holds(async ({ options, line, env }) => {
      const [fromVariable, fromConfig] = [
        await real({ options, line, env }),
        await real({ options, line, stored: env }),
      ];
      expect(JSON.stringify(fromConfig).replaceAll("config", "env")).toBe(JSON.stringify(fromVariable));
    }));
});

function appWith(options, stored = {}, schema = z.any()) {
  const app = createApp({ name: "app", json: true })
    .addType("counted", (text) => ({ text, count: ++app.conversions }))
    .use(config({ sections: { s: { schema, values: stored } } }))
    .withOptions(options);
  app.map("go").withHandler((args, { services }) => ({ args, s: services.config.s }));
  return Object.assign(app, { conversions: 0 });
}

describe("--json that another option implies", () => {
  const options = { "--ci": { implies: { "--json": true }, env: "CI_MODE", config: "s.ci" }, "--n? <n:int>": "" };

  it.each(["go", "go --n x"])("is the same from config as from a variable, for %s", async (line) => {
    const [stored, set] = [
      await runCli(appWith(options, { ci: true }), line),
      await runCli(appWith(options), line, { env: { CI_MODE: "1" } }),
    ];
    expect([stored.stdout, stored.stderr]).toEqual([set.stdout, set.stderr]);
    expect(JSON.parse(stored.stdout + stored.stderr)).toBeTypeOf("object");
  });

  it("is not known from config for a line that fits no route, as no config is read for that", async () => {
    expect((await runCli(appWith(options, { ci: true }), "go --nope")).stderr).toMatch(/^error: unknown option/);
  });
});

it("converts a custom type once, for the option and its key", async () => {
  const app = appWith({ "--id <id:counted>": { config: "s.id" } });
  const { args, s } = (await runCli(app, "go --id 7")).value;
  expect([args.id, s.id, app.conversions]).toEqual([{ text: "7", count: 1 }, { text: "7", count: 1 }, 1]);
});

it("gives a key that is overruled its option's value, whatever the schema's default", async () => {
  const schema = z.object({ tls: z.boolean().default(true) }).readonly();
  const app = appWith({ "--tls": { config: "s.tls", conflicts: ["--plain"] }, "--plain": "" }, {}, schema);
  expect((await runCli(app, "go --plain")).value).toMatchObject({ args: { tls: false }, s: { tls: false } });
  expect((await runCli(app, "go")).value).toMatchObject({ args: { tls: true }, s: { tls: true } });
});

it.each([
  ["--tag <tags>*", { default: ["all"] }, []],
  ["--tag <tags:string[]>*", { default: ["all"] }, []],
  ["--tag <tags:string[]=all>", {}, []],
  ["--tag <*tags>", { arity: { min: 1 }, env: "TAG" }, []],
  ["--tag <tags:pairs>*", { default: { a: "b" } }, {}],
])("keeps a call's empty list for %s", async (spec, settings, tags) => {
  const app = appWith({ [spec]: settings });
  app
    .map("call")
    .withHandler(async (_args, { session }) => (await session.call((await app.routes())[0], { tags: [] })).value);
  expect((await runCli(app, "call", { env: { TAG: "a=b" } })).value.args.tags).toEqual(tags);
});

it("gives a service on Tab what a handler would get", async () => {
  const options = {
    "--profile <profile=main>": { env: "PROFILE" },
    "--port <port:int=80>": { config: "s.port" },
    "--n? <n:int>": "",
  };
  const app = appWith(options, { port: 81 }).addService(
    "seen",
    ({ args }) => JSON.stringify([args.profile, args.port]),
    {
      lifetime: "scoped",
    },
  );
  app
    .map("pick <id>")
    .withCompletion("id", ({ services }) => [services.seen])
    .withHandler((_args, { services }) => services.seen);
  app
    .map("tab -- <*words>")
    .standalone()
    .withHandler(async ({ words }, { session }) => (await session.complete([...words, ""]))[0].value);
  for (const [line, env] of [["pick"], ["pick", { PROFILE: "work" }], ["pick --port 1 --profile x"]])
    expect((await runCli(app, `tab -- ${line}`, { env })).value).toBe((await runCli(app, `${line} 1`, { env })).value);
  expect((await runCli(app, "tab -- pick --n wrong")).value).toBe('["main",81]');
});

it("asks only for what neither the config nor an answer gives", async () => {
  const options = {
    "--prod": { config: "s.prod", implies: { "--target": "live" } },
    "--target <target>": "",
    "--user <user>": { implies: { "--group": "own" } },
    "--group <group>": "",
  };
  const terminal = new TestTerminal({ interactive: true, input: "ana\n" });
  const { value } = await runCli(appWith(options, { prod: true }).askForMissing(), "go", { terminal });
  expect(value.args).toMatchObject({ target: "live", user: "ana", group: "own" });
});
