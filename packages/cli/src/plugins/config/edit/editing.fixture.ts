import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type } from "arktype";
import { completion } from "njia/completion";
import * as v from "valibot";
import { z } from "zod";
import { folderWith } from "../../../../../../tests/support/processes.js";
import { load, shop } from "../config.fixture.js";

export const USER = "xdg/shop/config.json";
export const USER_YAML = "xdg/shop/config.yaml";
export const SCHEMAS = {
  zod: z.object({
    host: z.string(),
    port: z.number().max(9999).default(5432),
    code: z.string().optional(),
    mode: z.enum(["ro", "rw"]).optional(),
    ssl: z.boolean().optional(),
    tags: z.array(z.string()).optional(),
    pool: z.object({ maxIdle: z.number() }).optional(),
    password: z.string().min(8).optional(),
    peers: z.record(z.string(), z.object({ user: z.string() })).optional(),
  }),
  valibot: v.object({
    host: v.string(),
    port: v.optional(v.pipe(v.number(), v.maxValue(9999)), 5432),
    code: v.optional(v.string()),
    mode: v.optional(v.picklist(["ro", "rw"])),
    ssl: v.optional(v.boolean()),
    tags: v.optional(v.array(v.string())),
    pool: v.optional(v.object({ maxIdle: v.number() })),
    password: v.optional(v.pipe(v.string(), v.minLength(8))),
    peers: v.optional(v.record(v.string(), v.object({ user: v.string() }))),
  }),
  arktype: type({
    host: "string",
    port: "number <= 9999 = 5432",
    "code?": "string",
    "mode?": "'ro' | 'rw'",
    "ssl?": "boolean",
    "tags?": "string[]",
    "pool?": { maxIdle: "number" },
    "password?": "string >= 8",
    "peers?": { "[string]": { user: "string" } },
  }),
};

/** An app in a folder of its own, which lasts from one line to the next. */
export function setUp(files = {}, { schema = SCHEMAS.zod, section, ...options } = {}) {
  const cwd = folderWith(files);
  const app = shop({ database: { schema, ...section } }, { editable: true, ...options }).use(completion());
  const run = (line, more) => load(app, { cwd, line, ...more });
  const text = (path = USER) => readFileSync(join(cwd, path), "utf8");
  const tab = async (typed) => (await run(["__complete", "fish", "--", `shop ${typed}`])).terminal.outputLines;
  return { app, cwd, run, text, tab, data: (path) => JSON.parse(text(path)) };
}
