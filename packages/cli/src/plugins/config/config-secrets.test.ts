import { logging } from "njia/behaviors";
import { logger } from "njia/log";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { load, shop } from "./config.fixture.js";

const SECRET = "hunter2222";
const stored = (db) => ({ "shop.config.json": JSON.stringify({ db }) });

/** An app whose commands quote their whole section. */
function quoting(schema, section = {}) {
  const app = shop({ db: { schema, ...section } }, { profiles: true }).use(logger());
  const quote = ({ config }) => `bad ${JSON.stringify(config.db)}`;
  const fail = (_args, { services }) => {
    throw new Error(quote(services));
  };
  app.map("fail").withHandler(fail);
  app.map("logged").addBehavior(logging()).withHandler(fail);
  app.map("warn").withHandler((_args, { services }) => void services.log.warn(quote(services)));
  app.map("print").withHandler((_args, { services }) => quote(services));
  return app;
}

describe.each([
  ["Zod", z.object({ password: z.string() })],
  ["Valibot", v.object({ password: v.string() })],
])("a secret of a section of %s", (_name, schema) => {
  const profile = { profile: "work", profiles: { work: { db: { password: SECRET } } } };
  describe.each([
    ["a file", { files: stored({ password: SECRET }) }, ""],
    ["a profile", { files: { "shop.config.json": JSON.stringify(profile) } }, ""],
    ["a variable", { env: { SHOP_DB__PASSWORD: SECRET } }, ""],
    ["an argument", {}, ` --db:password=${SECRET}`],
  ])("from %s", (_source, given, words) => {
    it.each(["fail", "logged", "warn"])("is masked by %s", async (command) => {
      const { stderr } = await load(quoting(schema), { ...given, line: command + words });
      expect(stderr).toContain('bad {"password":"***"}');
      expect(stderr).not.toContain(SECRET);
    });
  });

  it("is masked where the section is read late, and stays in a result", async () => {
    const app = quoting(schema, { validateOnStart: false });
    const files = stored({ password: SECRET });
    expect((await load(app, { files, line: "fail" })).stderr).toContain('bad {"password":"***"}');
    expect((await load(app, { files, line: "print" })).stdout).toContain(SECRET);
  });
});

it.each([
  ["a nested key", z.object({ auth: z.object({ token: z.string() }) }), { auth: { token: SECRET } }],
  ["an item of a list", z.object({ apiKey: z.array(z.string()) }), { apiKey: [SECRET] }],
  ["an entry of a record", z.object({ tokens: z.record(z.string(), z.string()) }), { tokens: { github: SECRET } }],
  ["a value that the schema changes", z.object({ token: z.string().trim() }), { token: ` ${SECRET} ` }],
  ["a value that JSON escapes", z.object({ password: z.string() }), { password: 'a"b\\2222' }],
  ["a key in snake case", z.object({ API_KEY: z.string() }), { API_KEY: SECRET }],
  [
    "a secret after 2,000 others",
    z.object({ tokens: z.array(z.string()), password: z.string() }),
    { tokens: Array.from({ length: 2000 }, (_, at) => `tok-${at}`), password: SECRET },
  ],
  ["a number", z.object({ password: z.number() }), { password: 2222 }],
])("masks %s in an error", async (_name, schema, db) => {
  const { stderr } = await load(quoting(schema), { files: stored(db), line: "fail" });
  expect([stderr.includes("***"), stderr.includes("2222")]).toEqual([true, false]);
});

it("masks a key that only an option of another route makes secret", async () => {
  const app = quoting(z.object({ code: z.string() }));
  app
    .map("open")
    .withOption("--code? <code>", { config: "db.code", secret: true })
    .withHandler(() => {});
  expect((await load(app, { files: stored({ code: SECRET }), line: "fail" })).stderr).toContain('{"code":"***"}');
});

it("masks no flag, choice, path or count", async () => {
  const schema = z.object({
    secret: z.boolean(),
    token: z.enum(["basic", "oauth"]),
    privateKey: z.string(),
    inputTokens: z.number(),
  });
  const files = stored({ token: "basic", privateKey: "id.pem", inputTokens: 4096 });
  const app = quoting(schema, { paths: ["privateKey"] });
  const { stderr } = await load(app, { files, env: { SHOP_DB__SECRET: "false" }, line: "fail" });
  expect([stderr.includes("id.pem"), stderr.includes("***")]).toEqual([true, false]);
});

it("masks nothing whose key only has a secret's word in it", async () => {
  const db = {
    projectKey: "SHOP",
    tokenEndpoint: "https://id.example",
    passwordFile: "pass.txt",
    bypass: "localhost",
    auth: { url: "https://auth.example" },
    keys: { open: "enter" },
    credentials: { region: "eu-west" },
  };
  const { stderr } = await load(quoting(z.looseObject({})), { files: stored(db), line: "fail" });
  expect(stderr).toContain(JSON.stringify(db));
});

it("masks what a singleton has kept from an earlier command of the REPL", async () => {
  const app = shop({ db: { schema: z.object({ password: z.string() }) } }).addService(
    "client",
    ({ services }) => ({ password: services.config.db.password }),
    { lifetime: "singleton" },
  );
  app.map("connect").withHandler((_args, { services }) => {
    throw new Error(`bad ${services.client.password}`);
  });
  const input = `connect --db:password=${SECRET}\nconnect\n`;
  const { stderr } = await load(app, { files: stored({ password: "another" }), line: "-i", input });
  expect(stderr.match(/bad .*/g)).toEqual(["bad ***", "bad ***"]);
});
