import { CliError, createApp, defineEndpoint } from "njia";
import { config } from "njia/config";
import { describeApp } from "njia/docs";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { appOf, outcome } from "../matching/grammar.fixture.js";

const ranged = (spec, settings) => appOf({ pattern: "", options: { [spec]: settings } });

it.each([
  ["int", { min: 1, max: 100 }, ["1", "100"], ["0", "101"], "expected an integer from 1 to 100"],
  ["byte", { min: 1 }, ["1", "255"], ["0"], "expected an integer of at least 1"],
  ["number", { min: -0.5, max: 1e21 }, ["-.5", "1e21"], ["-0.51", "2e21"], "expected a number from -0.5 to 1e+21"],
  ["bigint", { max: 2n ** 60n }, [`${2n ** 60n}`], [`${2n ** 60n + 1n}`], "expected an integer of at most"],
  ["ulong", { min: 5 }, ["5"], ["4"], "expected an integer of at least 5"],
  [
    "decimal",
    { min: -0.1, max: "100" },
    ["-.1", "100.", "+100.000"],
    ["100.00000000000000000001", "-0.11"],
    "from -0.1 to 100",
  ],
  ["duration", { min: 500, max: "2m" }, ["500ms", "00:02:00"], ["0", "121s"], "expected a duration from 500ms to 2m"],
  ["int[]", { min: 1, max: 3 }, ["1,3"], ["1,4"], "expected an integer from 1 to 3"],
])("keeps a value of the type %s in its range", async (type, range, inside, outside, message) => {
  const app = ranged(`--n <n:${type}>`, range);
  for (const word of inside) expect(await outcome(app, `--n=${word}`), word).toMatchObject({ route: 0 });
  for (const word of outside) expect(await outcome(app, `--n=${word}`), word).toContain(message);
});

it("holds for a variable, the config and a computed default", async () => {
  const appWith = (n, fallback = 1) =>
    appOf(
      { pattern: "", options: { "--n <n:int>": { max: 9, env: "N", config: "s.n", default: async () => fallback } } },
      (app) => app.use(config({ sections: { s: { schema: z.any(), values: { n } } } })),
    );
  expect(await outcome(appWith(), "", { N: "10" })).toMatch(/^invalid_value.*from N.*at most 9/);
  expect(await outcome(appWith(10), "")).toMatch(/^invalid_config.*at most 9/);
  expect(await outcome(appWith(undefined, 10), "")).toMatch(/its default.*at most 9/);
});

it.each([
  ["--n <n:int=0>", { min: 1 }, "the default 0, which is outside its range"],
  ["--n <n:int>*", { max: 1, default: [1, 2] }, "outside its range"],
  ["--n <n:duration>", { max: "1s", default: 1001 }, "outside its range"],
  ["--n <n:int?>", { max: 1, preset: 2 }, "has the preset '2'"],
  ["--n <n>", { min: 1 }, "only a number or a duration"],
  ["--n", { min: 1 }, "is a flag"],
  ["--n <n:int>", { min: 2, max: 1 }, "a min above its max"],
  ["--n <n:int>", { min: Number.NaN }, "which is no number"],
  ["--n <n:duration>", { min: "soon" }, "which is no duration"],
])("refuses %s with %o", (spec, settings, problem) => expect(() => ranged(spec, settings).build()).toThrow(problem));

it("is inherited, and may be narrowed", async () => {
  const app = appOf({ pattern: "", options: { "--n? <n:int>": { max: 5 } } }, (root) =>
    root.withOption("--n? <n:int>", { min: 1, max: 9 }),
  );
  expect(await outcome(app, "--n 0")).toContain("from 1 to 5");
});

it("shows in help and in the schema", async () => {
  const options = {
    "--n? <n:int>": { min: 1, max: 100 },
    "--wait <wait:duration>*": { max: "1m" },
    "--id? <id:bigint>": { min: 1 },
  };
  const app = appOf({ pattern: "", options });
  expect(await outcome(app, "--help")).toMatch(/\(int; 1 to 100\).*\(duration; at most 1m; .*\(bigint; at least 1\)/s);
  expect((await describeApp(app)).routes[0].inputSchema.properties).toMatchObject({
    n: { type: "integer", minimum: 1, maximum: 100 },
    wait: { description: expect.stringContaining("at most 1m") },
    id: { anyOf: [{ type: "string" }, { minimum: 1 }] },
  });
});

describe.each([
  [
    "withArgument",
    (app, pattern, key, settings, handler) => app.map(pattern).withArgument(key, settings).withHandler(handler),
  ],
  [
    "an endpoint",
    (app, pattern, key, settings, handler) =>
      app.addEndpoint(defineEndpoint(pattern, { arguments: { [key]: settings }, handler })),
  ],
])("a positional argument, by %s,", (_name, add) => {
  const appWith = (pattern, key, settings) => {
    const app = createApp({ name: "app" });
    add(app, pattern, key, settings, (args) => Promise.reject(new CliError(`${args[key]} was not found`)));
    return app;
  };

  it.each([
    ["issueKey", false, "HUB-12"],
    ["issueKey", undefined, "***"],
    ["code", true, "***"],
  ])("<%s> with secret: %s shows as %s", async (key, secret, shown) => {
    expect((await runCli(appWith(`<${key}>`, key, { secret }), "HUB-12")).stderr).toBe(
      `error: ${shown} was not found\n`,
    );
  });

  it("has a range and a description", async () => {
    const app = appWith("<*sizes:int>", "sizes", { min: 1, description: "In pixels" });
    expect(await outcome(app, "1 0")).toContain("invalid value '0' for <sizes>: expected an integer of at least 1");
    expect(await outcome(app, "--help")).toContain("In pixels (int; at least 1)");
  });

  it("must exist, and have its default in its range", () => {
    expect(() => appWith("<a> --b", "b", {}).build()).toThrow("no positional argument");
    expect(() => appWith("<a:int=0>", "a", { min: 1 }).build()).toThrow("outside its range");
  });
});
