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
