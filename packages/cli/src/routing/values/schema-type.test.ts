import { type } from "arktype";
import { completion } from "njia/completion";
import { describeApp } from "njia/docs";
import * as v from "valibot";
import { expect, it } from "vitest";
import { z } from "zod";
import { load, shop } from "../../plugins/config/config.fixture.js";
import { appOf, outcome } from "../matching/grammar.fixture.js";

const appWith = (schema) => appOf("go --x <x:own>", (app) => app.addType("own", schema).use(completion()));
const read = (schema, word) => outcome(appWith(schema), ["go", `--x=${word}`]);

it.each([
  ["Zod", z.number().int().min(1), /Too small/],
  ["async Zod", z.number().refine(async (n) => n >= 1, "too small"), /too small/],
  ["Valibot", v.pipe(v.number(), v.minValue(1)), />=1/],
  ["ArkType", type("number >= 1"), /at least 1/],
])("gives %s a number where it refuses the text", async (_name, schema, tooSmall) => {
  expect(await read(schema, "80")).toMatchObject({ x: 80 });
  expect(await read(schema, "0")).toMatch(tooSmall);
  for (const word of ["", " ", "0x10", "eighty", "12345678901234567890"])
    expect(await read(schema, word), word).toMatch(/^invalid_value/);
});

it.each([
  [z.boolean(), "no", false],
  [z.bigint(), "12345678901234567890", 12345678901234567890n],
  [z.date(), "2024-01-15T00:00:00Z", new Date("2024-01-15T00:00:00Z")],
  [z.object({ a: z.number() }), '{"a":1}', { a: 1 }],
  [z.array(z.number()), "1,2", [1, 2]],
  [z.union([z.number(), z.string()]), "007", "007"],
])("reads a word as config does (%#)", async (schema, word, x) =>
  expect(await read(schema, word)).toEqual({ route: 0, x }),
);

it.each([
  [z.email("no address"), "no address"],
  [z.preprocess((text) => text.trim(), z.email("no address")), "no address"],
])("keeps the message of a schema for text (%#)", async (schema, message) =>
  expect(await read(schema, "5")).toContain(`: ${message}\n`),
);

it.each([
  [z.number().int().min(1).max(9), "(own; 1 to 9; required)", { type: "integer", minimum: 1, maximum: 9 }, []],
  [z.number().int().positive(), "(own; above 0; required)", { type: "integer", exclusiveMinimum: 0 }, []],
  [
    z.enum(["dev", "prod"]),
    "(one of: dev, prod; required)",
    { type: "string", enum: ["dev", "prod"] },
    ["dev", "prod"],
  ],
  [type("1 | 2"), "(one of: 1, 2; required)", { type: "number", enum: [1, 2] }, ["1", "2"]],
  [v.picklist(["a"]), "(own; required)", { type: "string" }, []],
])("shows what a schema's JSON Schema says (%#)", async (schema, note, property, candidates) => {
  const app = appWith(schema);
  expect(await outcome(app, "go --help")).toContain(note);
  expect((await describeApp(app)).routes.at(-1).inputSchema.properties.x).toMatchObject(property);
  expect((await outcome(app, "__complete fish -- 'app go --x '")).match(/^\w+/gm) ?? []).toEqual(candidates);
});

it.each([
  ["an id", (schema) => schema.meta({ id: "a/b 100%" })],
  ["null", (schema) => schema.nullable()],
  ["both", (schema) => schema.meta({ id: "named" }).nullish()],
])("shows the same of a schema with %s", async (_name, vary) => {
  const shown = async (app) => [
    await outcome(app, "go --help"),
    (await describeApp(app)).routes.at(-1).inputSchema,
    await outcome(app, "__complete fish -- 'app go --x '"),
  ];
  for (const schema of [z.enum(["dev", "prod"]), z.literal([1, 2]), z.int().min(1).max(9), z.boolean()])
    expect(await shown(appWith(vary(schema)))).toEqual(await shown(appWith(schema)));
});

it.each([
  [z.number().min(1).meta({ id: "count" }).max(9), "1 to 9"],
  [z.literal(["a", "b", null]), "one of: a, b;"],
  [type("'a' | 'b' | null"), "one of: a, b;"],
  [z.union([z.enum(["a"]).meta({ id: "first" }), z.literal("b")]), "one of: a, b;"],
  [z.union([z.enum(["a"]), z.string()]), "(own; required)"],
])("gathers the facts of a schema's parts (%#)", async (schema, note) =>
  expect(await outcome(appWith(schema), "go --help")).toContain(note),
);

it.each([
  [z.number().catch(80), { 8080: 8080, 80: 80, 0: 0, eighty: 80 }],
  [z.number().min(10).catch(80), { 5: 80, 15: 15 }],
  [
    z
      .number()
      .refine(async () => true)
      .catch(80),
    { 8080: 8080 },
  ],
  [z.boolean().catch(true), { no: false, 0: false, yes: true, maybe: true }],
  [z.coerce.boolean(), { false: false, true: true }],
  [z.string().catch("x"), { "007": "007", x: "x" }],
  [z.date().catch(new Date(0)), { "2024-01-15T00:00:00Z": new Date("2024-01-15T00:00:00Z") }],
  [z.array(z.number()).catch([]), { "1,2": [1, 2] }],
  [z.array(z.number().catch(0)), { "1,2": [1, 2], "1,x": [1, 0] }],
  [z.array(z.boolean()), { "true,no": [true, false] }],
  [z.object({ a: z.number() }).catch({ a: 0 }), { '{"a":1}': { a: 1 } }],
  [v.fallback(v.number(), 80), { 8080: 8080, eighty: 80 }],
  [
    v.fallback(
      v.pipe(
        v.number(),
        v.transform((n) => n * 2),
      ),
      80,
    ),
    { 4: 8 },
  ],
  [v.fallback(v.boolean(), true), { off: false }],
])("gives a schema with a fallback what config gives it (%#)", async (schema, cases) => {
  const section = "kind" in schema ? v.object({ x: schema }) : z.object({ x: schema });
  for (const [word, x] of Object.entries(cases)) {
    const { value } = await load(shop({ db: { schema: section } }), { env: { SHOP_DB__X: word } });
    expect([word, (await read(schema, word)).x, value.db.x]).toEqual([word, x, x]);
  }
});

it.each([
  [z.number().catch(() => Math.random()), "5", 5],
  [z.number().catch(Number.NaN), "5", 5],
  [z.bigint().catch(1n), "5", 5n],
  [z.union([z.email(), z.number()]).catch(0), "5", 0],
  [z.number().catch(({ issues }) => issues.length), "5", 5],
  [z.date().catch(() => new Date()), "2024-01-15T00:00:00Z", new Date("2024-01-15T00:00:00Z")],
  [
    z
      .number()
      .catch(80)
      .transform((n) => [n, Math.random() * 0]),
    "8080",
    [8080, 0],
  ],
  [z.union([z.literal("off").transform(() => 0), z.boolean()]).catch(0), "off", 0],
  [z.union([z.literal("all"), z.number()]).catch("all"), "5", 5],
  [z.coerce.number().catch(80), "yes", 80],
  [v.fallback(v.number(), () => Math.random()), "5", 5],
  [v.fallback(v.date(), () => new Date()), "2024-01-15T00:00:00Z", new Date("2024-01-15T00:00:00Z")],
  [
    v.pipe(
      v.unknown(),
      v.transform((one) => one.toUpperCase?.() ?? one),
    ),
    "yes",
    "YES",
  ],
  [z.preprocess(async (text) => text.trim().toLowerCase(), z.string()), "Bob", "bob"],
  [z.any().transform(async (text) => Number(text)), "5", 5],
])("tells a value from a fallback that is computed, or looks the same (%#)", async (schema, word, x) =>
  expect(await read(schema, word)).toEqual({ route: 0, x }),
);

it("runs a Zod schema once for a word that it takes", async () => {
  const seen = [];
  const noting = (value) => seen.push(value) && 80;
  for (const schema of [
    z.coerce.number().catch(noting),
    z.preprocess(noting, z.number()),
    z.string().transform(noting),
  ])
    await read(schema, "8080");
  // Zod itself calls a fallback's function, without an argument, to describe the schema.
  expect(seen).toEqual([undefined, "8080", "8080"]);
});

it("rounds no item of a list", async () =>
  expect(await read(z.array(z.number()), "1,9007199254740993")).toMatch(/^invalid_value/));
