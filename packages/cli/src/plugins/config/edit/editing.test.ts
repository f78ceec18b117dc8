import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { createApp } from "njia";
import { config } from "njia/config";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { load } from "../config.fixture.js";
import { SCHEMAS, setUp, USER, USER_YAML } from "./editing.fixture.js";

describe.each(Object.entries(SCHEMAS))("with a schema of %s", (_name, schema) => {
  it.each([
    ["database.port 5433", { port: 5433 }],
    ["DATABASE.CODE 007", { code: "007" }],
    ["database:ssl no", { ssl: false }],
    ["database.tags a,b", { tags: ["a", "b"] }],
    ["database.tags ''", { tags: [] }],
    ["database.code ''", { code: "" }],
    ["database.tags.0 a", { tags: ["a"] }],
    ["database.pool.max-idle 3", { pool: { maxIdle: 3 } }],
    [`database.pool '{"maxidle":"3"}'`, { pool: { maxIdle: 3 } }],
    ["database:peers:GitHub.com:user 42", { peers: { "GitHub.com": { user: "42" } } }],
  ])("stores %s as its type, while another key is missing or wrong", async (words, database) => {
    for (const env of [{}, { SHOP_DATABASE__MODE: "nonsense" }]) {
      const { run, data } = setUp({}, { schema });
      expect(await run(`config set ${words}`, { env })).toMatchObject({ exitCode: 0, stdout: "" });
      expect(data()).toEqual({ database });
    }
  });

  it.each([
    ["set database.port high", "database.port: "],
    ["set database.port ''", "database.port: "],
    ["set database.port 10000", "database.port: "],
    ["set database.mode fast", "database.mode: "],
    ["set database.pool 5", "database.pool"],
    [`set database.pool '{"maxIdle":1,"min":0}'`, "unknown config key 'database.pool.min'"],
    ["set database.prot 1", "Did you mean 'port'?"],
    ["set databse.port 1", "Did you mean 'database'?"],
    ["set database.port.x 1", "unknown config key"],
    ["set database.pool.min 1", "unknown config key"],
    ["set database.tags.2 a", "database.tags"],
    ["set database.__proto__.x 1", "unknown config key"],
    ["get database.prot", "Did you mean 'port'?"],
    ["unset database.prot", "Did you mean 'port'?"],
  ])("refuses %s, and leaves the file", async (words, message) => {
    const before = '{ "database": { "host": "a" } }';
    const { run, text } = setUp({ [USER]: before }, { schema });
    expect(await run(`config ${words}`)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
    expect(text()).toBe(before);
  });

  it("mends an invalid config one key at a time, in the file's own spelling", async () => {
    const { run, text } = setUp(
      { [USER_YAML]: "DataBase:\n  PORT: high # mine\n  ssl: maybe\n  hots: a\n" },
      { schema },
    );
    expect((await run("config get database.port")).stdout).toBe("high\n");
    for (const words of ["set database.port 1", "unset database.ssl", "unset database.hots", "set database.host a"])
      expect((await run(`config ${words}`)).exitCode).toBe(0);
    expect(text(USER_YAML)).toBe("DataBase:\n  PORT: 1 # mine\n  host: a\n");
    expect((await run("show")).value).toEqual({ database: { host: "a", port: 1 } });
  });

  it("prints the value in force, and a secret only by its own key", async () => {
    const database = { host: "a", tags: ["x"], password: "hunter2222" };
    const { run } = setUp({ [USER]: JSON.stringify({ database }) }, { schema });
    const get = async (key, more) => (await run(`config get ${key}`, more)).stdout;
    expect(await get("database.host", { env: { SHOP_DATABASE__HOST: "b" } })).toBe("b\n");
    expect([await get("database.port"), await get("database.password")]).toEqual(["5432\n", "hunter2222\n"]);
    expect(await get("database.host --json")).toBe('"a"\n');
    expect(JSON.parse(await get("database"))).toEqual({ ...database, port: 5432, password: "***" });
    for (const key of ["database.code", "database.tags.5", "database.peers.constructor"])
      expect(await run(`config get ${key}`)).toMatchObject({ exitCode: 1, stdout: "" });
  });

  it("gets an object while another key is wrong", async () => {
    const database = { host: "h", pool: { maxIdle: 3 }, tags: ["a"], peers: { a: { user: "me" } } };
    const { run } = setUp({ [USER]: JSON.stringify({ database: { ...database, port: "high" } }) }, { schema });
    for (const [key, value] of Object.entries(database))
      expect((await run(`config get database.${key}`)).value).toEqual(value);
    expect((await run("config get database")).value).toEqual({ ...database, port: "high" });
  });

  it("completes the keys, those of a record too", async () => {
    const { tab } = setUp({ [USER]: '{ "database": { "peers": { "a.b": { "user": "x" } } } }' }, { schema });
    expect((await tab("config set database.p")).toSorted()).toEqual([
      "database.password",
      "database.pool.maxIdle",
      "database.port",
    ]);
    expect(await tab("config get database:pe")).toEqual(["database:peers:a.b:user"]);
  });
});

it("stores what was given, and not what the schema makes of it", async () => {
  const schema = z.object({
    url: z
      .string()
      .transform((text) => new URL(text))
      .optional(),
    size: z.string().transform(Number).optional(),
    count: z.coerce.number().optional(),
    tries: z.number().catch(3),
    since: z.date().optional(),
    id: z.bigint().optional(),
    log: z.string().optional(),
  });
  const { run, data } = setUp({}, { schema, section: { paths: ["log"] } });
  const given = {
    url: "https://a.example",
    size: "5",
    count: 7,
    tries: 8,
    since: "2026-01-02",
    id: "9007199254740993",
    log: "~/x",
  };
  for (const [key, value] of Object.entries(given))
    expect((await run(["config", "set", `database.${key}`, String(value)], { env: { HOME: "/h" } })).exitCode).toBe(0);
  for (const words of ["url nonsense", "tries many"])
    expect((await run(`config set database.${words}`)).exitCode).toBe(2);
  expect(data()).toEqual({ database: given });
  expect((await run("config get database.url")).stdout).toBe("https://a.example/\n");
});

it("refuses a change that breaks a rule between keys, but lets them be filled one by one", async () => {
  const schema = z
    .object({
      min: z.number().default(1),
      max: z.number().default(5),
      a: z.string().optional(),
      b: z.string().optional(),
    })
    .refine(({ min, max, a, b }) => min <= max && !a === !b, "they do not agree");
  const { run } = setUp({}, { schema });
  expect((await run("config set database.min 9")).exitCode).toBe(2);
  expect(await run("config set database.a x")).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining("now invalid"),
  });
  expect((await run("config set database.b y")).stderr).not.toContain("warning");
});

describe("the file", () => {
  it("is new, private and JSON, or with --project in the working folder", async () => {
    const { run, cwd, data } = setUp();
    expect((await run("config unset database.host")).exitCode).toBe(0);
    expect(readdirSync(cwd)).toEqual([]);
    expect((await run("config set database.host a")).stderr).toBe(`Set database.host in ./${USER}\n`);
    await run("config set --project database.host b");
    expect([data().database.host, data("shop.config.json").database.host]).toEqual(["a", "b"]);
    expect([statSync(join(cwd, USER)).mode & 0o777, readdirSync(join(cwd, "xdg/shop"))]).toEqual([
      0o600,
      ["config.json"],
    ]);
  });

  it("is the project's that the search finds, or the one that --config names", async () => {
    const { app, cwd, run, text } = setUp(
      { "shop.config.toml": "", ".git/x": "", "a/b": "", rc: "x = 1\n" },
      { searchParents: true },
    );
    await load(app, { cwd: join(cwd, "a"), line: "config set --project database.port 1" });
    for (const name of ["rc", "new.yml"]) await run(`config set --config ${name} database.port 2`);
    expect(["shop.config.toml", "rc", "new.yml"].map(text)).toEqual([
      "[database]\nport = 1\n",
      "x = 1\n\n[database]\nport = 2\n",
      "database:\n  port: 2\n",
    ]);
    for (const name of ["a", ".env"])
      expect((await run(`config set --config ${name} database.port 2`)).exitCode).toBe(2);
  });

  it.each([
    ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("stays %s, behind its link and with its mode", async (_name, encode) => {
    const { run, cwd } = setUp({ "xdg/shop/x": "" });
    const real = join(cwd, "real");
    writeFileSync(real, encode("# 😀 é\r\ndatabase:\r\n  host: a"));
    chmodSync(real, 0o640);
    symlinkSync(real, join(cwd, USER_YAML));
    await run("config set database.code 語");
    expect(readFileSync(real)).toEqual(encode("# 😀 é\r\ndatabase:\r\n  host: a\r\n  code: 語"));
    expect([lstatSync(join(cwd, USER_YAML)).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o640]);
  });

  it.each([
    [{ [USER_YAML]: "a: 1\nb: [\n" }, /config.yaml:\d: it is not valid YAML/],
    [{ [USER_YAML]: "database: &d { port: 2 }\nother: *d\n" }, /'other.port' would change too/],
    [{ [USER_YAML]: "", [USER]: "" }, /several formats/],
  ])("is left alone in %j", async (files, message) => {
    const { run, text } = setUp(files);
    expect(await run("config set database.port 1")).toMatchObject({
      exitCode: 78,
      stderr: expect.stringMatching(message),
    });
    expect(text(USER_YAML)).toBe(files[USER_YAML]);
  });

  it("is changed though another cannot be read, with a warning", async () => {
    const { run, data } = setUp({ "shop.config.json": "{" });
    expect((await run("config set database.port 1")).stderr).toContain("warning: ./shop.config.json:1");
    expect(data().database.port).toBe(1);
  });

  it("takes no item of a list that another file holds", async () => {
    const { run, cwd } = setUp({ "shop.config.json": '{ "database": { "tags": ["a", "b"] } }' });
    expect((await run("config set database.tags.0 x")).stderr).toContain("Set the whole list");
    expect(existsSync(join(cwd, USER))).toBe(false);
  });
});

it.each([
  [
    "set database.port 1",
    { SHOP_DATABASE__PORT: "2" },
    "database.port is still overruled by the variable SHOP_DATABASE__PORT",
  ],
  ["set database.host a", {}, "database.host is still overruled by ./shop.config.json"],
  ["unset database.host", {}, "database.host is still set by ./shop.config.json"],
  ["set --project database.password hunter2222", {}, "database.password is a secret"],
  ["set --project database.code pg://me:hunter2@db", {}, "database.code is a secret"],
  ["set --config shop.config.production.json database.password hunter2222", {}, "database.password is a secret"],
  ["set --project database.host a", {}, undefined],
  ["set database.password hunter2222", {}, undefined],
])("warns as it should for %s", async (words, env, warning) => {
  const { stderr, exitCode } = await setUp({ "shop.config.json": '{ "database": { "host": "p" } }' }).run(
    `config ${words}`,
    { env },
  );
  expect([exitCode, /^warning: (.*)/.exec(stderr)?.[1]]).toEqual([0, warning && expect.stringContaining(warning)]);
  expect(stderr).not.toContain("hunter");
});

it("gives handlers the same, for values of any type and side by side", async () => {
  const { app, run, data } = setUp({ [USER]: '{ "database": { "host": "a", "ssl": true } }' });
  app.map("login").withHandler(async (_args, { services: { configEditor } }) => {
    const { set, unset } = configEditor;
    await Promise.all([
      set("database.port", 1),
      set("database.code", 7),
      set("database.tags", ["a,b"]),
      unset("database.ssl"),
    ]);
    await set("database.mode", "ro", { project: true });
    await set("database.port", {});
  });
  expect((await run("login")).exitCode).toBe(2);
  expect(data()).toEqual({ database: { host: "a", port: 1, code: "7", tags: ["a,b"] } });
  expect(data("shop.config.json")).toEqual({ database: { mode: "ro" } });
});

it("lets an app's own route of the same words win, mapped before or after", async () => {
  const app = createApp({ name: "shop" });
  app.map("config set <key> <value>").withHandler(() => "own set");
  app.use(config({ sections: { database: { schema: SCHEMAS.zod } }, editable: true }));
  app
    .group("config")
    .map("get")
    .withHandler(() => "own get");
  expect((await load(app, { line: "config set database.port 1", env: { SHOP_DATABASE__HOST: "a" } })).value).toBe(
    "own set",
  );
  for (const line of ["config set database.port", "config get database.port"])
    expect((await load(app, { line })).exitCode).toBe(2);
  expect((await app.routes()).map(({ pattern }) => pattern)).toEqual([
    "config set <key> <value>",
    "config show",
    "config unset <key>",
    "config get",
  ]);
});

it.each([
  ["unset database.max_conn", { maxConn: 3, max_conn: 9 }, { maxConn: 3 }],
  ["unset database.MAXCONN", { maxConn: 3, MAXCONN: 9 }, { maxConn: 3 }],
  ["unset database.max-conn", { maxConn: 3 }, {}],
  ["set database.env.HTTP_PROXY b", { env: { http_proxy: "a" } }, { env: { http_proxy: "a", HTTP_PROXY: "b" } }],
  ["unset database.env.A-B", { env: { a_b: "a" } }, { env: { a_b: "a" } }],
  ["set database.env.x 1", { env: "precious" }, { env: "precious" }],
])("touches no other key for %s", async (words, before, after) => {
  const schema = z.object({ maxConn: z.number().optional(), env: z.unknown().optional() });
  const { run, data } = setUp({ [USER]: JSON.stringify({ database: before }) }, { schema });
  expect((await run(`config ${words}`)).stderr).not.toContain("warning");
  expect(data().database).toEqual(after);
});

it("mends a list item by item, and then holds it to its rule", async () => {
  const unique = z.array(z.string()).refine((items) => new Set(items).size === items.length);
  const schema = z.object({ host: z.string(), unique });
  const { run } = setUp({ [USER]: '{ "database": { "unique": ["a", "a", "b", "b"] } }' }, { schema });
  const codes = [];
  for (const words of ["1 c", "3 d", "3 a"]) codes.push((await run(`config set database.unique.${words}`)).exitCode);
  expect(codes).toEqual([0, 0, 2]);
});

it.each([
  ["zod", z.object({ few: z.array(z.string()).min(2).max(2) }), "item 2 is not set"],
  ["valibot", v.object({ few: v.pipe(v.array(v.string()), v.length(2)) }), "unknown config key 'database.few.9'"],
])("holds an item to its list's rules, and refuses a gap, with %s", async (_name, schema, gap) => {
  const { run } = setUp({}, { schema });
  const codes = [];
  for (const index of [0, 1, 2]) codes.push((await run(`config set database.few.${index} a`)).exitCode);
  expect(codes).toEqual([0, 0, 2]);
  expect((await run("config set database.few ''")).exitCode).toBe(2);
  expect((await run("config set database.few.9 a")).stderr).toContain(gap);
});

it("warns of a problem that is new in an invalid config, and of an option's variable", async () => {
  const schema = v.object({
    host: v.string(),
    store: v.optional(v.union([v.object({ p: v.number() }), v.object({ q: v.number() })])),
  });
  const { app, run } = setUp({}, { schema });
  app.withOption("--host? <host>", { config: "database.host", env: "HOST" });
  expect((await run("config set database.store.p abc")).stderr).toMatch(
    /^warning: the config is now invalid: database.store.*\nSet/,
  );
  expect((await run("config set database.host a", { env: { HOST: "b" } })).stderr).toContain(
    "overruled by the variable HOST",
  );
  expect(await run("config get database.host", { env: { HOST: "b" } })).toMatchObject({
    stdout: "a\n",
    stderr: expect.stringContaining("overruled by the variable HOST"),
  });
});

it("names a key that has a colon, and says how to mend a dot or an equals sign", async () => {
  const { run, data } = setUp({}, { profiles: true });
  await run(["config", "set", "--profile", "arn:x", "database.peers.host\\:80.user", "me"]);
  expect(data().profiles).toEqual({ "arn:x": { database: { peers: { "host:80": { user: "me" } } } } });
  await run(["config", "unset", "profiles.arn\\:x"]);
  expect(data().profiles).toEqual({});
  expect((await run("config get database.peers.a.b.user")).stderr).toContain("put colons between");
  expect((await run("config set database.password=hunter2")).stderr).toMatch(/^(?!.*hunter).*Put a space/s);
});

it("takes no other command's word for a key", async () => {
  expect((await setUp().run("show database.sql more")).stderr).toContain("unexpected argument 'database.sql'");
});

it("gives no YAML tag for a value, and names its line", async () => {
  const { run } = setUp({ [USER_YAML]: "database:\n  host: a\n  port: !Ref x\n" });
  expect(await run("config get database.port")).toMatchObject({
    exitCode: 78,
    stdout: "",
    stderr: expect.stringMatching(/config.yaml.*3.*!Ref/),
  });
  expect((await run("config get database.host")).stdout).toBe("a\n");
});

it.each([false, true])("makes the file that --config names, with profiles: %s", async (profiles) => {
  const { run, text } = setUp({}, { profiles });
  expect((await run("config get database.port --config new.toml")).exitCode).toBe(78);
  expect((await run("config set database.port 1 --config new.toml")).exitCode).toBe(0);
  expect(text("new.toml")).toBe("[database]\nport = 1\n");
});

it("changes the file that the system opens, behind a link that goes up from another", async () => {
  const { cwd, run, text, data } = setUp({ "real/deep/keep": "", "real/x.json": "{}", "x.json": "other" });
  symlinkSync("real/deep", join(cwd, "sym"));
  symlinkSync("sym/../x.json", join(cwd, "shop.config.json"));
  await run("config set database.port 2 --project");
  expect([data("real/x.json"), text("x.json")]).toEqual([{ database: { port: 2 } }, "other"]);
});

it("warns that a key which the schema does not name is overruled in another letter case", async () => {
  const files = { "shop.config.json": '{ "database": { "HTTP_PROXY": "theirs" } }' };
  const { run } = setUp(files, { schema: z.unknown() });
  expect((await run("config set database.http_proxy mine")).stderr).toContain("overruled by ./shop.config.json");
  expect((await run("config get database.http_proxy")).value).toBe("theirs");
});

it.each([
  ["file", "database.code ca.pem", ["'ca.pem' now means ./xdg/shop/ca.pem"]],
  ["file", "database.tags a,/b,c", ["'a' now means ./xdg/shop/a", "'c' now means ./xdg/shop/c"]],
  ["file", "database.code ca.pem --project", []],
  ["file", "database.host ca.pem", []],
  ["cwd", "database.code ca.pem", []],
])("says where a path will lead, with pathsFrom %s and %s", async (pathsFrom, words, warnings) => {
  const { run } = setUp({}, { pathsFrom, section: { paths: ["code", "tags"] } });
  const { exitCode, stderr } = await run(`config set ${words}`);
  expect([exitCode, stderr.match(/(?<=^warning: )[^,]*/gm) ?? []]).toEqual([0, warnings]);
});

it("shows keys that config get takes", async () => {
  const peers = { "a.b": { user: "dot" }, "h:80": { user: "colon" } };
  const { run } = setUp({ [USER]: JSON.stringify({ database: { host: "h", peers } }) });
  const { value: shown } = await run("config show");
  expect(shown).toHaveLength(4);
  for (const { key, value } of shown) expect((await run(["config", "get", key])).value).toBe(value);
});

it("judges and gets a value without the variable of an option, which other routes do not read", async () => {
  const schema = z.object({ min: z.number().default(1), max: z.number() }).refine(({ min, max }) => min <= max);
  const { app, run } = setUp({ [USER]: '{ "database": { "max": 10 } }' }, { schema });
  app
    .map("serve")
    .withOption("--max? <max:duration>", { config: "database.max", env: "MAX" })
    .withHandler(() => {});
  for (const env of [{ MAX: "1000" }, { MAX: "5s" }]) {
    expect((await run("config set database.min 50", { env })).exitCode).toBe(2);
    expect((await run("config get database", { env })).value).toEqual({ min: 1, max: 10 });
  }
});
