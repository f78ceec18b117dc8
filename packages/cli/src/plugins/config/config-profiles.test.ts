import { createApp } from "njia";
import { completion } from "njia/completion";
import { config } from "njia/config";
import { mcp } from "njia/mcp";
import { expect, it } from "vitest";
import { z } from "zod";
import { load, shop } from "./config.fixture.js";

const SECTIONS = { database: { schema: z.object({ host: z.string(), port: z.number().default(1) }) } };
const FILES = {
  "xdg/shop/config.yaml": `profile: work
database: { host: localhost }
profiles:
  work: { database: { host: db.example, port: 2 } }
  home: { database: { host: home.example } }
  broken: { database: { port: high, prot: !Ref x }, other: 1 }
  odd: 5
  bare:
`,
  "shop.config.json": '{ "database": { "host": "project" }, "profiles": { "work": { "database": { "port": 3 } } } }',
};
const NAMES = ["work", "home", "broken", "odd", "bare"];

function appOf(options = {}) {
  const app = shop(SECTIONS, { profiles: true, command: true, files: [".env"], ...options })
    .use(completion())
    .use(mcp());
  app
    .map("who")
    .asQuery()
    .withHandler((_args, { services }) => ({ ...services.profiles }));
  app
    .map("port")
    .withOption("--port? <port:int>", { config: "database.port" })
    .withHandler((args) => args);
  return app;
}

it.each([
  ["show", {}, {}, "db.example", 3],
  ["show", {}, { ".env": "SHOP_PROFILE=home" }, "home.example", 1],
  ["show", { SHOP_PROFILE: "bare" }, { ".env": "SHOP_PROFILE=home" }, "project", 1],
  ["show --profile home", { SHOP_PROFILE: "nonsense" }, {}, "home.example", 1],
  ["--profile= show", { SHOP_PROFILE: "home" }, {}, "project", 1],
  ["show", { SHOP_DATABASE__HOST: "variable", SHOP_PROFILE: "" }, { ".env": "SHOP_DATABASE__PORT=9" }, "variable", 3],
])("ranks the sources for '%s' with %j and %j", async (line, env, more, host, port) => {
  const { value, stderr } = await load(appOf(), { files: { ...FILES, ...more }, env, line });
  expect([value, stderr]).toEqual([{ database: { host, port } }, ""]);
});

it("names the profile as a source, fills an option, and keeps its own out of the arguments", async () => {
  const { value } = await load(appOf(), { files: FILES, line: "config show" });
  expect(value[1]).toMatchObject({
    value: 3,
    source: expect.stringMatching(/^the profile 'work' in .*shop.config.json$/),
  });
  expect((await load(appOf(), { files: FILES, line: "port --profile home" })).value).toEqual({ port: 1 });
  expect((await load(appOf(), { files: FILES, line: "who" })).value).toEqual({ current: "work", names: NAMES });
});

it.each([
  ["show --profile wrok", {}, "the option --profile"],
  ["port", { SHOP_PROFILE: "wrok" }, "the variable SHOP_PROFILE"],
  ["config show --profile wrok", {}, "the option --profile"],
])("never falls back from an unknown profile, for '%s'", async (line, env, source) => {
  const lazy = { database: { ...SECTIONS.database, validateOnStart: false } };
  for (const sections of [SECTIONS, lazy]) {
    const { exitCode, stdout, stderr } = await load(appOf({ sections }), { files: FILES, line, env });
    expect([exitCode, stdout]).toEqual([78, ""]);
    expect(stderr).toContain(
      `Did you mean 'work'? The profiles are: 'work', 'home', 'broken', 'odd', 'bare' (from ${source})`,
    );
  }
});

it.each([
  [{}, "--profile broken", "config.yaml:6: database.prot has the YAML tag"],
  [{}, "--profile odd", "profiles.odd: it must hold keys and values"],
  [{}, "--profile constructor", "there is no profile 'constructor'"],
  [{ "shop.config.json": '{ "profile": ["a"] }' }, "", "profile: it must be one name"],
])("refuses %j with '%s'", async (more, line, message) => {
  expect(await load(appOf(), { files: { ...FILES, ...more }, line: `show ${line}` })).toMatchObject({
    exitCode: 78,
    stderr: expect.stringContaining(message),
  });
});

it("completes the names, even while the chosen one is unknown", async () => {
  for (const typed of ["shop --profile ", "shop config show --profile "]) {
    const line = ["__complete", "fish", "--", typed];
    expect((await load(appOf(), { files: FILES, line, env: { SHOP_PROFILE: "x" } })).terminal.outputLines).toEqual(
      NAMES,
    );
  }
});

it("holds for the commands of a REPL and the calls of an MCP client", async () => {
  const repl = await load(appOf(), { files: FILES, line: "--profile home -i", input: "show\nshow --profile work\n" });
  expect(repl.stdout).toMatch(/home.example.*db.example/s);
  const call = { jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "who", arguments: {} } };
  const served = await load(appOf(), { files: FILES, line: "mcp --profile home", input: `${JSON.stringify(call)}\n` });
  expect(JSON.parse(served.stdout).result.structuredContent.current).toBe("home");
});

it("takes another name, and leaves a route its own option", async () => {
  const app = appOf({ profiles: { name: "context" } });
  app.map("grep <context:int>").withHandler(({ context }, { services }) => [context, services.profiles.current]);
  app.map("diff --context <lines:int>").withHandler(({ lines }, { services }) => [lines, services.profiles.current]);
  const files = { "shop.config.toml": 'context = "a"\ncontexts.a.database.host = "A"\ncontexts.b.database.host = "B"' };
  const result = async (line, env) => (await load(app, { files, line, env })).value;
  expect((await result("show", { SHOP_CONTEXT: "b" })).database.host).toBe("B");
  expect(await result("diff --context 3")).toEqual([3, "a"]);
  expect(await result("grep 3 --context b")).toEqual([3, "b"]);
});

it("is off unless asked for, and refuses a section of its name", async () => {
  expect((await load(shop(SECTIONS), { files: FILES, line: "show --profile work" })).exitCode).toBe(2);
  const sections = { profiles: SECTIONS.database };
  expect(() => createApp().use(config({ sections, profiles: true }))).toThrow("a key that profiles need");
});
