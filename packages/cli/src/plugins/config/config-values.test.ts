import { type } from "arktype";
import fc from "fast-check";
import { parse as parsePlainly } from "smol-toml";
import * as v from "valibot";
import { afterEach, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { load, shop } from "./config.fixture.js";
import { parseToml } from "./formats/toml.js";

const json = (db) => ({ "shop.config.json": JSON.stringify({ db }) });
const yaml = (text) => ({ "shop.config.yaml": `db:\n  ${text}\n` });
const toml = (text) => ({ "shop.config.toml": `[db]\n${text}\n` });

/** The section as a handler gets it, or else all that was said on stderr. */
async function read(schema, options) {
  const { value, stderr } = await load(shop({ db: { schema } }), options);
  return stderr || value.db;
}

afterEach(() => vi.unstubAllEnvs());

describe.each([
  [
    "Zod",
    {
      fallback: z.object({ port: z.number().catch(5432), ssl: z.boolean().catch(true) }),
      union: z.union([
        z.object({ kind: z.literal("a"), userName: z.string().optional() }),
        z.object({ kind: z.literal("b"), username: z.string().default("root"), port: z.number().optional() }),
      ]),
      record: z.object({ r: z.record(z.string(), z.string()) }),
      pool: z.object({ pool: z.object({ min: z.number(), max: z.number() }) }),
      list: z.object({ ports: z.array(z.number()) }),
      scalars: z.object({ ssl: z.boolean(), port: z.number(), password: z.string() }),
    },
  ],
  [
    "Valibot",
    {
      fallback: v.object({ port: v.fallback(v.number(), 5432), ssl: v.fallback(v.boolean(), true) }),
      union: v.union([
        v.object({ kind: v.literal("a"), userName: v.optional(v.string()) }),
        v.object({ kind: v.literal("b"), username: v.optional(v.string(), "root"), port: v.optional(v.number()) }),
      ]),
      record: v.object({ r: v.record(v.string(), v.string()) }),
      pool: v.object({ pool: v.object({ min: v.number(), max: v.number() }) }),
      list: v.object({ ports: v.array(v.number()) }),
      scalars: v.object({ ssl: v.boolean(), port: v.number(), password: v.string() }),
    },
  ],
  [
    "ArkType",
    {
      fallback: type({ port: "number = 5432", ssl: "boolean = true" }),
      union: type({ kind: "'a'", "userName?": "string" }).or({
        kind: "'b'",
        username: "string = 'root'",
        "port?": "number",
      }),
      record: type({ r: "Record<string, string>" }),
      pool: type({ pool: { min: "number", max: "number" } }),
      list: type({ ports: "number[]" }),
      scalars: type({ ssl: "boolean", port: "number", password: "string" }),
    },
  ],
])("with %s", (_library, schemas) => {
  it("gives a fallback the value that was set", async () => {
    const env = { SHOP_DB__PORT: "5433" };
    expect(await read(schemas.fallback, { env, line: "show --db:ssl=false" })).toEqual({ port: 5433, ssl: false });
  });

  it.each([
    [{ files: json({ kind: "b", username: "bob" }) }, { kind: "b", username: "bob" }],
    [{ files: json({ kind: "a", userName: "bob" }) }, { kind: "a", userName: "bob" }],
    [{ env: { SHOP_DB__KIND: "a", SHOP_DB__USERNAME: "bob" } }, { kind: "a", userName: "bob" }],
    [
      { env: { SHOP_DB__KIND: "b", SHOP_DB__USER_NAME: "bob", SHOP_DB__PORT: "1" } },
      { kind: "b", username: "bob", port: 1 },
    ],
  ])("gives a key to the arm of a union that asks for it (%#)", async (options, expected) => {
    expect(await read(schemas.union, options)).toEqual(expected);
  });

  it("takes the keys of a record as data", async () => {
    const options = { files: json({ r: { ab: "kept", AB: "too" } }), line: "show --db:r:a-b=x" };
    expect(await read(schemas.record, options)).toEqual({ r: { ab: "kept", AB: "too", "a-b": "x" } });
  });

  it("merges JSON in a variable into what the file has", async () => {
    const options = { files: json({ pool: { min: 1, max: 2 } }), env: { SHOP_DB__POOL: '{"max":5}' } };
    expect(await read(schemas.pool, options)).toEqual({ pool: { min: 1, max: 5 } });
  });

  it("takes the items of a list in any order", async () => {
    const indexes = [10, 2, 0, 9, 1, 8, 3, 7, 4, 6, 5];
    const env = Object.fromEntries(indexes.map((index) => [`SHOP_DB__PORTS__${index}`, String(index)]));
    expect(await read(schemas.list, { env })).toEqual({ ports: indexes.toSorted((a, b) => a - b) });
    expect(await read(schemas.list, { line: "show --db:ports:1=6 --db:ports:0=5" })).toEqual({ ports: [5, 6] });
  });

  it.each([
    yaml('ssl: no\n  port: "5432"\n  password: 007'),
    json({ ssl: "no", port: "5432", password: "007" }),
    toml('ssl = "false"\nport = "5432"\npassword = "007"'),
  ])("reads a file's scalars as the schema wants them (%#)", async (files) => {
    expect(await read(schemas.scalars, { files })).toEqual({ ssl: false, port: 5432, password: "007" });
  });

  it.each([
    ["SHOP_DB_POOL_MAX", "SHOP_DB__POOL__MAX"],
    ["SHOP_DB__POOL_MAX", "POOL__MAX"],
  ])("warns of the single underscore in %s", async (name, spelling) => {
    const said = await read(schemas.pool, { files: json({ pool: { min: 1, max: 2 } }), env: { [name]: "5" } });
    expect(said).toMatch(new RegExp(`^warning: .*${name}.* ${spelling}, with two underscores`));
  });
});

describe.each([
  ["YAML", (text) => ({ files: yaml(`id: ${text}`) })],
  ["TOML", (text) => ({ files: toml(`id = ${text}`) })],
  ["JSON", (text) => ({ files: { "shop.config.json": `{"db": {"id": ${text}}}` } })],
  ["a variable", (text) => ({ env: { SHOP_DB__ID: text } })],
  ["JSON in a variable", (text) => ({ env: { SHOP_DB: `{"id": ${text}}` } })],
  ["an argument", (text) => ({ line: `show --db:id=${text}` })],
])("a number in %s", (_source, giving) => {
  it("is kept whole by a schema that can hold it", async () => {
    const options = giving("9007199254740993");
    expect(await read(z.object({ id: z.string() }), options)).toEqual({ id: "9007199254740993" });
    expect(await read(z.object({ id: z.bigint() }), options)).toEqual({ id: 9007199254740993n });
    expect(await read(z.object({ id: z.number() }), giving("0.1"))).toEqual({ id: 0.1 });
  });

  it.each(["9007199254740993", "0.12345678901234567890123", "1e-400"])("is refused as %s by a number", async (text) => {
    for (const id of [z.number(), z.coerce.number()])
      expect(await read(z.object({ id }), giving(text))).toContain("db.id: a number cannot hold it exactly");
  });
});

describe("a date in TOML", () => {
  const dated = z.object({ at: z.date() });

  it("is local time without an offset, as on the command line", async () => {
    vi.stubEnv("TZ", "Africa/Nairobi");
    const expected = { at: new Date("2024-01-15T07:00:00Z") };
    expect(await read(dated, { files: toml("at = 2024-01-15T10:00:00") })).toEqual(expected);
    expect(await read(dated, { files: toml("at = 2024-01-15 07:00:00Z") })).toEqual(expected);
    expect(await read(dated, { line: "show --db:at=2024-01-15T10:00:00" })).toEqual(expected);
  });

  it.each(["at = 2023-02-30", "at = [{ on = 2023-04-31T10:00:00Z }]"])("must exist: %s", async (line) => {
    expect(await read(dated, { files: toml(line) })).toContain("shop.config.toml:2: the date is not valid");
  });

  it.each(["2024-01-15", "07:30:00"])("reaches a string as written: %s", async (text) => {
    expect(await read(z.object({ at: z.string() }), { files: toml(`at = ${text}`) })).toEqual({ at: text });
  });

  it("is left alone in a string, a comment or a key", () => {
    const text = fc
      .array(fc.constantFrom("2023-02-30", "1e-400", " = ", "#", "[", "{", ",", "x"))
      .map((p) => p.join(""));
    const value = fc
      .tuple(fc.constantFrom('"', "'", '"""', "'''"), text)
      .map(([quote, inside]) => quote + inside + quote);
    const line = fc.oneof(
      value.map((one) => (key) => `${key} = ${one}`),
      fc.tuple(value, text).map(
        ([one, comment]) =>
          (key) =>
            `${key} = [ # ${comment}\n${one}, { 2023-02-30 = 1 } ]`,
      ),
      fc.constant((key) => `[${key}.2023-02-30]`),
    );
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        const document = lines.map((write, index) => write(`0${index}`)).join("\n");
        expect(parseToml(document)).toEqual(parsePlainly(document));
      }),
      { seed: 7 },
    );
  });
});

it("answers a value after a space with the = spelling", async () => {
  expect(await read(z.object({ host: z.string() }), { line: "show --db:host x" })).toContain("--db:host=");
});

it("names a gap in a list", async () => {
  const env = { SHOP_DB__PORTS__0: "1", SHOP_DB__PORTS__2: "3" };
  expect(await read(z.object({ ports: z.array(z.number()) }), { env })).toMatch(/^error: .*\n {2}db\.ports.*PORTS__2/);
});

it("warns of the first ten unknown keys, counts the rest, and runs the schema no more often for them", async () => {
  let runs = 0;
  const app = shop({ a: { schema: z.object({ port: z.number().refine(() => ++runs) }) } }, { files: ["shared.json"] });
  const many = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`key${index}`, 1]));
  const files = {
    "shop.config.json": JSON.stringify({ a: { ...many, port: 1 } }),
    "shared.json": JSON.stringify(many),
  };
  const lines = (await load(app, { files })).stderr.trimEnd().split("\n");
  expect([lines.length, lines.at(-1), runs]).toEqual([11, "warning: and 290 more", 1]);
});
