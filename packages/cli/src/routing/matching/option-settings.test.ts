import { docs } from "njia/docs";
import { mcp } from "njia/mcp";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { appOf, outcome } from "./grammar.fixture.js";

const failing = (code, text = "") => expect.stringMatching(new RegExp(`^${code}: .*${text}`, "s"));
const expectOutcome = async (app, line, expected, env) =>
  expect({ got: await outcome(app, line, env) }).toMatchObject({ got: expected });
const building = (options) => () => appOf({ pattern: "", options }).build();

describe("bareNumber", () => {
  const app = appOf({
    pattern: "head <*files> -c? <c:int> -1",
    options: { "--lines,-n <n:int=10>": { bareNumber: true } },
  });

  it.each([
    ["-5 head a", { n: 5, files: ["a"] }],
    ["head -5 -n 2 -30", { n: 30 }],
    ["head -5 -n -2", { n: -2 }],
    ["head -c -5", { n: 10, c: -5 }],
    ["head -1", { n: 10, 1: true }],
    ["head -2.5 -- -5", { n: 10, files: ["-2.5", "-5"] }],
    ["head -99999999999999999999", failing("invalid_value", "--lines")],
    ["head --help", expect.stringContaining("also -<number>")],
  ])("%s", (line, expected) => expectOutcome(app, line, expected));

  it("needs a value, and one option alone may have it", () => {
    expect(building({ "-a": { bareNumber: true } })).toThrow("is a flag");
    expect(building({ "-a <a>": { bareNumber: true }, "-b <b>": { bareNumber: true } })).toThrow(
      "-a and -b cannot both",
    );
  });
});

describe("arity", () => {
  const options = {
    "--arg <named:pairs>*": { arity: 2 },
    "--span <spans:int>*": { arity: 2 },
    "--ids <*ids>": { arity: { min: 1 } },
    "--some <*some>": { arity: { min: 1, max: 2 } },
    "--raw? <raw>": { arity: 2, allowDashes: true },
  };
  const app = appOf({ pattern: "go <*files> -v", options }, (made) =>
    made
      .use(docs())
      .use(mcp({ expose: "all" }))
      .withOption("--at? <at:number>", { arity: 2, env: "AT" }),
  );

  it.each([
    ["go", { at: undefined, named: {}, spans: [], ids: [] }],
    ["--at 1 -2.5 go a", { at: [1, -2.5], files: ["a"] }],
    ["go --at=1 2 --at 3 4 5", { at: [3, 4], files: ["5"] }],
    ["go --arg a=b c=d --arg x '' f", { named: { "a=b": "c=d", x: "" }, files: ["f"] }],
    ["go --span 1 2 --span 3 4", { spans: [1, 2, 3, 4] }],
    ["go --some a b c", { some: ["a", "b"], files: ["c"] }],
    ["go --some a -v c --ids=x y", { some: ["a"], ids: ["x"], files: ["c", "y"] }],
    ["go --raw -v -- -v", { raw: ["-v", "--"], v: true }],
    ["go --at 1", failing("missing_value", "--at <at> <at>")],
    ["go --at 1 -v", failing("missing_value", "--at")],
    ["go --arg a -- b", failing("missing_value", "--arg <key> <value>")],
    ["go --ids", failing("missing_value", "--ids <ids>...")],
    ["go --at 1 x", failing("invalid_value", "--at")],
    ["go --help", expect.stringContaining("--some <some> [some]")],
  ])("%s", (line, expected) => expectOutcome(app, line, expected));

  it("splits a variable at spaces", async () => {
    await expectOutcome(app, "go", { at: [1, 2] }, { AT: "1 2" });
    await expectOutcome(app, "go", failing("invalid_value", "from AT.*expected 2 values"), { AT: "1" });
  });

  it("holds for MCP, and is described", async () => {
    const call = async (args) => {
      const input = JSON.stringify({
        jsonrpc: "2.0",
        id: 1,
        method: "tools/call",
        params: { name: "go", arguments: args },
      });
      const { result } = JSON.parse((await runCli(app, "mcp", { input })).stdout);
      return result.structuredContent ?? result.content[0].text;
    };
    expect(await call({ at: [1, 2], named: { a: "b=c" } })).toMatchObject({ at: [1, 2], named: { a: "b=c" } });
    for (const args of [{ at: [1] }, { at: [1, 2, 3, 4] }, { spans: [1, 2, 3] }])
      expect(await call(args)).toContain("expected 2 values");
    const route = (await outcome(app, "--capabilities")).routes.find(({ pattern }) => pattern.startsWith("go"));
    expect(route.inputSchema.properties.at).toMatchObject({ type: "array", minItems: 2, maxItems: 2 });
    expect(route.options.find(({ key }) => key === "ids").arity).toEqual({ min: 1 });
  });

  it.each([
    ["-a", 2],
    ["-a <a>", 0],
    ["-a <a>", 1.5],
    ["-a <a>", { min: 3, max: 2 }],
  ])("is refused for %s as %j", (spec, arity) => expect(building({ [spec]: { arity } })).toThrow("arity"));
});

describe("acceptsBoolean", () => {
  const app = appOf("build <*files> -v", (made) => made.withOption("--emit,-e=true", { acceptsBoolean: true }));

  it.each([
    ["--emit false build a", { emit: false, files: ["a"] }],
    ["build -ve false true", { emit: false, files: ["true"] }],
    ["build -ev false", { emit: true, files: ["false"] }],
    ["build --emit False no", { emit: true, files: ["False", "no"] }],
    ["build --emit=true false", { emit: true, files: ["false"] }],
    ["build --no-emit true", { emit: false, files: ["true"] }],
    ["build --emit -- false", { emit: true, files: ["false"] }],
    ["build --help", expect.stringContaining("--no-emit [true|false]")],
  ])("%s", (line, expected) => expectOutcome(app, line, expected));

  it("is for flags alone", () => expect(building({ "-a <a>": { acceptsBoolean: true } })).toThrow("only a flag"));
});

describe("default", () => {
  it("fills an option that nothing else gives, and is computed only then", async () => {
    const calls = [];
    const app = appOf([]).use(docs());
    app
      .map("")
      .withOptions({
        "--sep <sep>": { default: "a|b>", env: "SEP" },
        "--user <user>": { default: async ({ env }) => calls.push(1) && env.USER },
        "--tag <tags>+": { default: ["a"] },
        "--wait <wait:duration>": { default: 1500 },
        "--token <token>": { default: "SEKRET" },
        "--cache": { default: true },
      })
      .withHandler((args, { sourceOf }) => args.tags.push("z") && { ...args, source: sourceOf("sep") });
    for (const _round of [1, 2])
      await expectOutcome(
        app,
        "",
        { sep: "a|b>", user: "me", tags: ["a", "z"], cache: true, source: "default" },
        { USER: "me" },
      );
    await expectOutcome(
      app,
      "--user you --no-cache",
      { sep: ",", user: "you", cache: false, source: "env" },
      { SEP: "," },
    );
    const [help, described] = [await outcome(app, "--help"), await outcome(app, "--capabilities")];
    expect(help).toMatch(/default: a\|b>.*default: 1500ms.*--no-cache/s);
    expect(described.routes[0].inputSchema).toMatchObject({
      required: [],
      properties: { sep: { default: "a|b>" }, tags: { default: ["a"] } },
    });
    expect([calls.length, help + JSON.stringify(described)]).toEqual([2, expect.not.stringContaining("SEKRET")]);
  });

  it("cannot go with one in the pattern", () =>
    expect(building({ "-a <a=1>": { default: "2" } })).toThrow("has a default"));
});
