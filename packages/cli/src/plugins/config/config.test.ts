import { completion } from "njia/completion";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { load, shop } from "./config.fixture.js";

const SCHEMAS = {
  Zod: z.object({
    host: z.string(),
    port: z.number().max(65_535).default(5432),
    maxIdle: z.number().optional(),
    ssl: z.boolean().optional(),
    password: z.string().regex(/^\w+$/).optional(),
    replicas: z.array(z.object({ hostName: z.string() })).optional(),
    ports: z.array(z.number()).optional(),
    labels: z.record(z.string(), z.string()).optional(),
    pool: z.union([z.object({ size: z.number(), name: z.string() }), z.object({ off: z.boolean() })]).optional(),
  }),
  Valibot: v.object({
    host: v.string(),
    port: v.optional(v.pipe(v.number(), v.maxValue(65_535)), 5432),
    maxIdle: v.optional(v.number()),
    ssl: v.optional(v.boolean()),
    password: v.optional(v.pipe(v.string(), v.regex(/^\w+$/))),
    replicas: v.optional(v.array(v.object({ hostName: v.string() }))),
    ports: v.optional(v.array(v.number())),
    labels: v.optional(v.record(v.string(), v.string())),
    pool: v.optional(v.union([v.object({ size: v.number(), name: v.string() }), v.object({ off: v.boolean() })])),
  }),
};
const json = (database) => JSON.stringify({ database });

describe.each(Object.entries(SCHEMAS))("with %s", (_name, schema) => {
  const app = shop({ database: { schema, values: { host: "code" } } });
  const database = async (options) => {
    const { value, stderr } = await load(app, options);
    expect(stderr).toBe("");
    return value.database;
  };

  it("lets each later source win, merging deeply", async () => {
    const files = {
      "xdg/shop/config.toml": '[database]\nhost = "user"\nssl = true\nlabels = { a = "1" }',
      "shop.config.yaml": "database:\n  host: local\n  labels: { B: '2' }",
      "shop.config.test.json": json({ host: "test" }),
      "other.yml": "database: { port: 1 }",
    };
    const env = { NODE_ENV: "test", SHOP_DATABASE__HOST: "variable" };
    const hosts = [
      {},
      { files: { "xdg/shop/config.toml": files["xdg/shop/config.toml"] } },
      { files },
      { files, env: { NODE_ENV: "test" } },
      { files, env },
      { files, env, line: "--database:host=argument show" },
    ];
    expect(await Promise.all(hosts.map(async (options) => (await database(options)).host))).toEqual([
      "code",
      "user",
      "local",
      "test",
      "variable",
      "argument",
    ]);
    expect(await database({ files })).toEqual({ host: "local", port: 5432, ssl: true, labels: { a: "1", B: "2" } });
    expect(await database({ files, line: "show --config other.yml" })).toEqual({ host: "code", port: 1 });
    expect(await database({ files, env: { SHOP_CONFIG: "other.yml" } })).toEqual({ host: "code", port: 1 });
  });

  it("matches keys in any letter case, at every depth", async () => {
    const files = {
      "shop.config.json": JSON.stringify({ DATABASE: { HOST: "h", maxidle: 1, Replicas: [{ HOSTNAME: "r" }] } }),
    };
    expect(await database({ files })).toEqual({ host: "h", port: 5432, maxIdle: 1, replicas: [{ hostName: "r" }] });
    expect(
      await database({ files, env: { SHOP_DATABASE__MAX_IDLE: "2", SHOP_DATABASE__REPLICAS__0__HOST_NAME: "s" } }),
    ).toMatchObject({ maxIdle: 2, replicas: [{ hostName: "s" }] });
  });

  it.each([
    ["port=5433", { port: 5433 }],
    ["host=007", { host: "007" }],
    ["host=true", { host: "true" }],
    ["host=a=b", { host: "a=b" }],
    ["max-idle=1", { maxIdle: 1 }],
    ["ssl=1", { ssl: true }],
    ["ports=1,2", { ports: [1, 2] }],
    ["ports=[3]", { ports: [3] }],
    ["ports:0=4 --database:ports:1=5", { ports: [4, 5] }],
    ["pool:size=2 --database:pool:name=7", { pool: { size: 2, name: "7" } }],
  ])("fits --database:%s to the schema", async (setting, expected) => {
    expect(await database({ line: `show --database:${setting}` })).toMatchObject(expected);
  });

  it("reports all problems together, each with its key and source, and no secret", async () => {
    const files = { "shop.config.json": json({ ssl: "maybe", password: "hunter 2" }) };
    const { exitCode, stdout, stderr } = await load(shop({ database: { schema } }), {
      files,
      env: { SHOP_DATABASE__PORT: "99999" },
      line: "show --database:maxIdle=x",
    });
    expect([exitCode, stdout]).toEqual([78, ""]);
    expect(stderr.split("\n")).toEqual([
      "error: invalid configuration",
      expect.stringMatching(/^ {2}database\.host: .* \(not set\)$/),
      expect.stringMatching(/^ {2}database\.port: .*65535.* \(from the variable SHOP_DATABASE__PORT\)$/),
      expect.stringMatching(/^ {2}database\.maxIdle: .*number.* \(from the argument --database:maxIdle\)$/),
      expect.stringMatching(/^ {2}database\.ssl: .*boolean.* \(from \.\/shop\.config\.json\)$/),
      expect.stringMatching(/^ {2}database\.password: Invalid .* \(from \.\/shop\.config\.json\)$/),
      "",
    ]);
    expect(stderr).not.toContain("hunter");
  });

  it("warns of a key that the schema drops, once in a REPL", async () => {
    const files = {
      "shop.config.json": JSON.stringify({ $schema: "x", databse: {}, database: { prot: 1, labels: { any: "x" } } }),
    };
    expect(await load(app, { files, line: "-i", input: "show\nshow" })).toMatchObject({
      exitCode: 0,
      stderr:
        "warning: unknown config key 'databse' (from ./shop.config.json) is ignored. Did you mean 'database'?\n" +
        "warning: unknown config key 'database.prot' (from ./shop.config.json) is ignored. Did you mean 'port'?\n",
    });
  });

  it("carries no argument over in a REPL, but keeps those it was started with", async () => {
    const { stdout } = await load(app, { line: "--database:port=1 -i", input: "show --database:host=once\nshow" });
    expect(stdout.match(/"(host|port)": [^,\n]*/g)).toEqual([
      '"host": "once"',
      '"port": 1',
      '"host": "code"',
      '"port": 1',
    ]);
  });
});

it("keeps a secret out of a schema's own message, and a password out of an address", async () => {
  const quoting = z.string().refine(() => false, { error: ({ input }) => `${input} is wrong` });
  const app = shop({
    api: { schema: z.object({ apiKey: quoting, url: quoting }), values: { apiKey: "k1", url: "db://me:pw@host" } },
  });
  expect((await load(app)).stderr).toMatch(
    /api\.apiKey: the value is not valid .*\n.*api\.url: db:\/\/me:\*\*\*@host is wrong/,
  );
});

it("finds a section under a nested key, and takes strict, optional and async schemas", async () => {
  const app = shop({
    db: { key: "App:Settings:Database", schema: z.strictObject({ hostName: z.string(), port: z.number() }) },
    absent: { schema: z.object({ needed: z.string() }).optional() },
    slow: {
      schema: v.objectAsync({
        n: v.pipeAsync(
          v.number(),
          v.checkAsync(async (n) => n > 0),
        ),
      }),
    },
  });
  const files = { "shop.config.yaml": "app: { settings: { database: { HOSTNAME: h } } }" };
  const { value } = await load(app, { files, env: { SHOP_APP__SETTINGS__DATABASE__PORT: "1", SHOP_SLOW__N: "2" } });
  expect(value).toEqual({ db: { hostName: "h", port: 1 }, absent: undefined, slow: { n: 2 } });
});

it("validates before any handler, or on first use when told so", async () => {
  const handler = vi.fn();
  const appWith = (validateOnStart) =>
    shop({ db: { schema: SCHEMAS.Zod, validateOnStart } })
      .map("other")
      .withHandler(handler)
      .done();
  expect((await load(appWith(true), { line: "other" })).exitCode).toBe(78);
  expect(handler).not.toHaveBeenCalled();
  expect((await load(appWith(false), { line: "other" })).exitCode).toBe(0);
  expect((await load(appWith(false))).exitCode).toBe(78);
  expect((await load(shop({ db: { schema: v.objectAsync({}), validateOnStart: false } }))).stderr).toContain(
    "async schema",
  );
});

it("is not needed by help, completion or a test that replaces it", async () => {
  const app = shop({ database: { schema: SCHEMAS.Zod } }).use(completion());
  const files = { "shop.config.json": "{" };
  for (const line of ["--help", "show -h", "completion bash", "__complete fish 'shop show --c'"]) {
    expect(await load(app, { files, line })).toMatchObject({
      exitCode: 0,
      stdout: expect.stringMatching(/--config|complete -F/),
    });
  }
  expect((await load(app, { files, services: { config: { database: 1 } } })).value).toEqual({ database: 1 });
});

it.each([
  {
    files: {
      "shop.config.json": '{"__proto__":{"bad":1},"any":{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}}}}',
    },
  },
  { files: { "shop.config.yaml": "any:\n  __proto__: { bad: 1 }" } },
  { files: { "shop.config.toml": "[any.__proto__]\nbad = 1" } },
  { line: "show --any:__proto__:bad=1 --any:constructor:prototype:bad=1" },
])("pollutes nothing with __proto__ (%#)", async (options) => {
  const { value, exitCode } = await load(shop({ any: { schema: z.looseObject({}) } }), options);
  expect([exitCode, value.any.bad, {}.bad]).toEqual([0, undefined, undefined]);
});
