import { createApp } from "njia";
import { config } from "njia/config";
import { describeApp } from "njia/docs";
import { TestTerminal } from "njia/testing";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../../tests/support/processes.js";
import { load } from "./config.fixture.js";

function shop(schema, options, settings = {}) {
  const app = createApp({ name: "shop" })
    .use(config({ sections: { db: { schema } }, command: true, ...settings }))
    .addRepl();
  return app
    .map("show")
    .withOptions(options)
    .withHandler((args, { services, sourceOf }) => ({ x: args.x, db: services.config.db, source: sourceOf("x") }))
    .done();
}
const file = (db) => ({ "shop.config.json": JSON.stringify({ db }) });

describe.each([
  ["Zod", z.object({ port: z.number().max(9000).optional() })],
  ["Valibot", v.object({ port: v.optional(v.pipe(v.number(), v.maxValue(9000))) })],
])("an option with a config key, under %s", (_name, schema) => {
  const app = shop(schema, { "--port <x:int=80>": { config: "db.port", env: "PORT" } });

  it.each([
    [{ line: "show --port 7 --db:port=4", env: { PORT: "6" }, files: file({ port: 5 }) }, 7, 7, "argv"],
    [{ env: { PORT: "6", SHOP_DB__PORT: "4" }, files: file({ port: 5 }) }, 6, 6, "env"],
    [{ files: file({ port: 5 }) }, 5, 5, "config"],
    [{ line: "show --config rc", files: { rc: "db.port = 3" } }, 3, 3, "config"],
    [{ line: "show --port 7", files: file({ port: "wrong" }) }, 7, 7, "argv"],
    [{ services: { config: { db: { port: 2 } } } }, 2, 2, "config"],
    [{}, 80, undefined, "default"],
  ])("is one value with it: %j", async (run, x, port, source) => {
    expect(await load(app, run)).toMatchObject({ stderr: "", exitCode: 0 });
    expect((await load(app, run)).value).toEqual({ x, db: { port }, source });
  });

  it("is checked by the schema and by its own type", async () => {
    expect(await load(app, { line: "show --port 9001" })).toMatchObject({
      exitCode: 78,
      stderr: expect.stringMatching(/db.port: .*from the option --port/),
    });
    expect(await load(app, { files: file({ port: 1.5 }) })).toMatchObject({
      exitCode: 78,
      stderr: expect.stringContaining("--port (from the config key db.port)"),
    });
    expect((await load(app, { line: "show --port x" })).exitCode).toBe(2);
  });

  it("holds for one command of a REPL", async () => {
    const { stdout } = await load(app, { line: "-i", input: "show --port 7\nshow\n", files: file({ port: 5 }) });
    expect(stdout.match(/\d/g)).toEqual(["7", "7", "5", "5"]);
  });
});

it.each([
  ["--x", z.boolean(), true, true, "--no-x", false, false],
  ["--x=true", z.boolean(), false, false, "--x", true, true],
  ["-x*", z.number(), 3, 3, "-xx", 2, 2],
  ["--x <x>*", z.array(z.number()), [1, 2], ["1", "2"], "--x 3", ["3"], [3]],
  ["--x <x:string[]=z>", z.array(z.string()), ["a,b"], ["a,b"], "--x c,d", ["c", "d"], ["c", "d"]],
  ["--x <x:int[]=1>", z.array(z.number()), [], [], "--x 2", [2], [2]],
  ["--x <x:pairs>*", z.record(z.string(), z.number()), { a: 1 }, { a: "1" }, "--x b=2", { b: "2" }, { b: 2 }],
  [
    "--x <x:json>",
    z.object({ a: z.number(), b: z.number().optional() }),
    { a: 1, b: 1 },
    { a: 1, b: 1 },
    `--x '{"a":2}'`,
    { a: 2 },
    { a: 2 },
  ],
  ["--x <x:duration>", z.number(), 1500, 1500, "--x 2s", 2000, 2000],
  ["--x <x:duration>", z.string(), "1s", 1000, "--x 2s", 2000, "2s"],
  ["--x <x:url>", z.url(), "https://a/", new URL("https://a/"), "--x https://b/", new URL("https://b/"), "https://b/"],
  ["--x <x>", z.string(), "007", "007", "--x 008", "008", "008"],
])("carries %s both ways (%#)", async (spec, schema, stored, fromConfig, words, typed, inConfig) => {
  const app = shop(z.object({ key: schema }), { [spec]: { config: "db.key" } });
  const files = file({ key: stored });
  expect((await load(app, { files })).value).toEqual({ x: fromConfig, db: { key: stored }, source: "config" });
  expect((await load(app, { files, line: `show ${words}` })).value).toEqual({
    x: typed,
    db: { key: inConfig },
    source: "argv",
  });
});

describe("a required option", () => {
  const required = () => shop(z.object({ host: z.string().optional() }), { "--host <x>": { config: "db.host" } });

  it("is satisfied by its key, also in a call with values", async () => {
    const app = required();
    app.map("call").withHandler(async (_args, { session }) => {
      const route = (await app.routes()).find(({ pattern }) => pattern === "show");
      return (await session.call(route, {})).value;
    });
    expect((await load(app, { line: "call", files: file({ host: "h" }) })).value.x).toBe("h");
    expect((await describeApp(app)).routes.find(({ pattern }) => pattern === "show")).toMatchObject({
      inputSchema: { required: [] },
      options: [{ config: "db.host" }, {}],
    });
  });

  it("names its key in help and when it is missing", async () => {
    expect((await load(required(), { line: "show --help" })).stdout).toContain("config: db.host");
    expect(await load(required())).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("(or set db.host in the config)"),
    });
  });

  it("is asked for only if the config lacks it", async () => {
    const terminal = new TestTerminal({ input: "asked\n", interactive: true });
    expect((await load(required().askForMissing(), { terminal })).value).toMatchObject({
      x: "asked",
      db: { host: "asked" },
    });
  });
});

it("takes part in conflicts, requires and implies", async () => {
  const app = shop(z.object({ loud: z.boolean() }), {
    "--loud": { config: "db.loud", conflicts: ["--quiet"], implies: { "-x": true } },
    "--quiet": "",
    "--color": { requires: ["--loud"] },
    "-x": "",
  });
  const files = file({ loud: true });
  expect((await load(app, { files, line: "show --color" })).value).toMatchObject({ x: true, source: "config" });
  expect((await load(app, { files, line: "show --quiet" })).value).toMatchObject({ x: false });
});

it("starts a path from its file", async () => {
  const app = shop(z.object({ log: z.string() }), { "--log <x:path>": { config: "db.log" } }, { pathsFrom: "file" });
  const cwd = folderWith({ "etc/rc": "db: {log: a.log}" });
  expect((await load(app, { cwd, line: "show --config etc/rc" })).value.x).toBe(`${cwd}/etc/a.log`);
});

it("keeps a secret option's value out of errors and of config show", async () => {
  const withLength = (length) =>
    shop(v.object({ pin: v.pipe(v.string(), v.regex(new RegExp(`^.{${length}}$`))) }), {
      "--pin <x>": { config: "db.pin", secret: true },
    });
  const files = file({ pin: "hunter22" });
  const runs = [
    await load(withLength(1), { files }),
    await load(withLength(1), { line: "show --pin hunter22" }),
    await load(withLength(8), { files, line: "config show" }),
  ];
  expect(runs.map(({ stdout, stderr }) => /db\.pin/.test(stdout + stderr) && !/hunter/.test(stdout + stderr))).toEqual([
    true,
    true,
    true,
  ]);
});

it("needs the plugin, and a key in one of its sections", () => {
  expect(() => shop(z.unknown(), { "--x": { config: "web.x" } }).build()).toThrow("'web.x', which is in no section");
  expect(() => shop(z.unknown(), { "--x": { config: "db.x" }, "--y": { config: "db.x" } }).build()).toThrow(
    "a key holds one value",
  );
  const bare = createApp().withOption("--x", { config: "db.x" }).map("").withHandler(String).done();
  expect(() => bare.build()).toThrow("the app has no config");
});

describe.each([
  ["Zod", z.object({ host: z.string(), port: z.number(), password: z.number().optional() })],
  ["Valibot", v.object({ host: v.string(), port: v.number(), password: v.optional(v.number()) })],
])("config show with a bad value, under %s", (_name, schema) => {
  const app = shop(schema, {});
  const files = file({ host: "h", port: "high", password: "hunter22", pasword: "hunter33" });

  it("lists what is in force, then the problems, and no secret", async () => {
    const { exitCode, stdout, stderr, terminal } = await load(app, { files, line: "config show", width: 200 });
    expect([exitCode, stdout.match(/db\.\w+ +│ \S+/g).map((row) => row.replace(/ +│/, ""))]).toEqual([
      78,
      ['db.host "h"', 'db.port "high"', 'db.password "***"'],
    ]);
    expect(stderr).toMatch(/error: invalid configuration\n {2}db.port: /);
    expect(terminal.allOutput).toMatch(/db.host.*error:/s);
    expect(terminal.allOutput).not.toContain("hunter");
  });

  it("does so as JSON too", async () => {
    const { stdout, stderr } = await load(app, { files, line: "config show --json" });
    expect(JSON.parse(stdout)[1]).toMatchObject({ key: "db.port", value: "high" });
    expect(JSON.parse(stderr.trim().split("\n").at(-1))).toMatchObject({ code: "invalid_config", exitCode: 78 });
  });
});
