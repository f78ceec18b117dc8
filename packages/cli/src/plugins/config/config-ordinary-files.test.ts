import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { load, shop } from "./config.fixture.js";

describe("keys that the schema does not name", () => {
  const env = { http_proxy: "a", HTTP_PROXY: "b" };

  it.each([
    ["z.unknown()", z.object({ env: z.unknown() }), { env }],
    ["z.any()", z.any(), env],
    ["a record of unknowns", z.record(z.string(), z.unknown()), { job: { env } }],
    ["a list of unknowns", z.object({ jobs: z.array(z.unknown()) }), { jobs: [env] }],
    ["v.unknown()", v.object({ env: v.unknown() }), { env }],
    ["Valibot's record", v.record(v.string(), v.any()), { job: env }],
  ])("may differ only in letter case, under %s", async (_name, schema, run) => {
    const files = { "shop.config.json": JSON.stringify({ run }) };
    expect((await load(shop({ run: { schema } }), { files })).value).toEqual({ run });
  });

  it("are each overruled by their own spelling", async () => {
    const files = { "shop.config.yaml": "run: { HTTP_PROXY: b, http_proxy: a }" };
    const app = shop({ run: { schema: z.unknown(), values: { http_proxy: "old", other: 1 } } });
    expect((await load(app, { files })).value).toEqual({ run: { ...env, other: 1 } });
  });
});

const DATABASE = { database: { schema: z.object({ host: z.string(), password: z.string().optional() }) } };

describe("a YAML file with several documents", () => {
  const real = "database:\n  host: a\n";
  const read = (text) => load(shop(DATABASE), { files: { "shop.config.yaml": text } });

  it.each([`${real}---`, `---\n${real}---\n# later\n`, `${real}...\n---\n...\n`, `---\n# first\n---\n${real}`])(
    "is read if only one holds anything: %j",
    async (text) => {
      expect((await read(text)).value).toEqual({ database: { host: "a" } });
    },
  );

  it.each([`${real}---\n# note\n${real}`, `${real}--- text\n`, `${real}...\nother: 1\n`])(
    "is refused with the line of the second: %j",
    async (text) => {
      expect((await read(text)).stderr).toContain("shop.config.yaml:3: a second YAML document starts here");
    },
  );
});
