import { completion } from "njia/completion";
import { describeApp } from "njia/docs";
import { describe, expect, it } from "vitest";
import { appOf, outcome } from "../matching/grammar.fixture.js";

const within = (options, routes) => appOf(routes, (app) => app.withOptions(options));

describe("a route's option with another key", () => {
  const options = { "--file,-f? <file>": "Config file", "--quiet": { conflicts: ["-f"] }, "--port <port:int=80>": "" };
  const app = within(options, ["logs --follow,-f", "up", "ping --port? <target>"]).use(completion());

  it("wins that name alone", async () => {
    expect(await outcome(app, "logs -f --file a")).toMatchObject({ follow: true, file: "a" });
    expect(await outcome(app, "up -f a")).toMatchObject({ file: "a" });
    expect(await outcome(app, "ping --port http")).toMatchObject({ target: "http", port: 80 });
  });

  it("points to the name that is left", async () => {
    expect(await outcome(app, "-f a logs")).toContain("option '-f' takes no value\nDid you mean '--file'?");
  });

  it("leaves the settings of inherited options their meaning", async () => {
    expect(await outcome(app, "logs -f --quiet")).toMatchObject({ follow: true, quiet: true });
    expect(await outcome(app, "logs --file a --quiet")).toContain("conflicting_options");
  });

  it("shows in help, completion and the description", async () => {
    expect((await outcome(app, "logs --help")).match(/(?<=^ +)(-f, )?--f\w+/gm)).toEqual(["-f, --follow", "--file"]);
    expect((await outcome(app, "--help")).match(/(?<=^ +)(-f, )?--f\w+/gm)).toEqual(["-f, --file"]);
    expect((await outcome(app, "ping --help")).match(/--port.*/g)).toEqual(["--port <target>"]);
    expect(await outcome(app, "__complete fish -- 'app logs -f'")).toMatch(/^-f\s*$/);
    const { routes } = await describeApp(app);
    expect(
      routes
        .find(({ pattern }) => pattern.startsWith("logs"))
        .options.map(({ names }) => names)
        .slice(0, 2),
    ).toEqual([["--follow", "-f"], ["--file"]]);
  });

  it("may be a group's", async () => {
    const grouped = within(options, []);
    grouped
      .group("db")
      .withOption("--force,-f")
      .map("drop")
      .withHandler((args) => args);
    expect(await outcome(grouped, "db drop -f")).toMatchObject({ force: true });
    expect((await outcome(grouped, "db --help")).match(/(?<=^ +)(-f, )?--f\w+/gm)).toEqual(["-f, --force", "--file"]);
  });
});

it("is the same option under the same key, with the settings of both", async () => {
  const options = { "--env,-e <env:(a|b)=a>": { env: "E", description: "Where" }, "--cache=true": "", "--id <id>": "" };
  const app = within(options, ["x --env? <env:(a|b)> --cache --id? <id>", "y --env <env:(b)=b> --id <id=1>"]);
  expect(await outcome(app, "x --id 1")).toEqual({ route: 0, env: "a", cache: true, id: "1" });
  expect(await outcome(app, "x --id 1 -e b --no-cache")).toMatchObject({ env: "b", cache: false });
  expect(await outcome(app, "x --id 1", { E: "b" })).toMatchObject({ env: "b" });
  expect(await outcome(app, "x")).toContain("missing option --id");
  expect(await outcome(app, "y")).toMatchObject({ env: "b", id: "1" });
  expect((await outcome(app, "x --help")).match(/--env.*/g)).toEqual([expect.stringContaining("Where")]);
});

it.each([
  [{ "--n? <n:int>": "" }, "x --n <n>", "with different types"],
  [{ "--n? <n>": "" }, "x --n <n>*", "with different types"],
  [{ "--from? <path>": "" }, "x --to <path>", "'path' is used twice"],
  [{ "--db <db>": "" }, "x --db <other>", "is required and has no other name"],
  [{ "--a": "", "--b": { requires: ["a"] } }, "x --a <other>", "give it a second name"],
])("refuses %j around %s", (options, pattern, problem) =>
  expect(() => within(options, pattern).build()).toThrow(problem),
);

describe("an option that is declared again", () => {
  const OUTER = {
    description: "Outer",
    section: "More",
    env: "PIN",
    hidden: true,
    cliOnly: true,
    conflicts: ["--a"],
    requires: ["--b"],
    implies: { "--b": true },
    placeholder: "code",
    allowDashes: true,
    bareNumber: true,
    secret: true,
    deprecated: "use --b",
  };
  const INNER = {
    ...{ description: "Inner", section: "Own", env: "OWN", placeholder: "n", conflicts: [], requires: [], implies: {} },
    ...{ hidden: false, cliOnly: false, allowDashes: false, bareNumber: false, secret: false, deprecated: false },
  };
  const joined = async (inner) => {
    const options = { "--pin? <pin>": OUTER, "--a": "", "--b": "" };
    const [route] = await within(options, { pattern: "x", options: { "--pin? <pin>": inner } }).routes();
    return route.options[0];
  };

  it.each(Object.keys(OUTER))("has its own %s, and inherits the rest", async (name) => {
    const option = await joined({ [name]: INNER[name] });
    expect(Object.fromEntries(Object.keys(OUTER).map((key) => [key, option[key]]))).toEqual({
      ...OUTER,
      [name]: INNER[name],
    });
  });

  it("stays secret", async () => {
    const said = await outcome(within({ "--n? <n:int>": { secret: true } }, "x --n? <n:int>"), "x --n hunter2");
    expect([said, said.includes("hunter2")]).toEqual([expect.stringContaining("invalid_value"), false]);
  });

  it("inherits through a group", async () => {
    const app = within({ "--x": { hidden: true, cliOnly: true } }, []);
    app.group("g").withOption("--x", { cliOnly: false }).map("y --x").withHandler(String);
    expect((await app.routes())[0].options[0]).toMatchObject({ hidden: true, cliOnly: false });
  });

  it("may narrow the choices, but not widen them", () => {
    expect(() => within({ "--as? <as:(a|b)>": "" }, "x --as? <as:(a|c)>").build()).toThrow("with different types");
  });

  it.each([
    [{ "--as <as:(json|yaml|text)=TEXT>": "" }, "x --as? <as:(json|yaml)>"],
    [{ "--as <as:(json|yaml|text)>": { default: "text" } }, "x --as? <as:(json|yaml)>"],
    [{ "--as <as:(json|text)>*": { default: ["json", "text"] } }, "x --as <as:(json)>*"],
    [{ "--as <as:(json|text)[]=json,text>": "" }, "x --as? <as:(json)[]>"],
  ])("refuses a default of %j that %s has left out", (options, pattern) => {
    expect(() => within(options, pattern).build()).toThrow(
      "inherits the default 'text', which is not among its choices",
    );
  });

  it.each([(text) => text, async (text) => text])("judges a computed default once it is known (%#)", async (give) => {
    const app = within({ "--as <as:(json|text)>": { default: ({ env }) => give(env.AS) } }, "x --as? <as:(json)>");
    expect(await outcome(app, "x", { AS: "json" })).toMatchObject({ as: "json" });
    await expect(outcome(app, "x", { AS: "text" })).rejects.toThrow("inherits the default 'text'");
  });
});
