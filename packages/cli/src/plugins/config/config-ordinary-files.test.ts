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

describe("a YAML tag", () => {
  const read = (text, line) =>
    load(shop(DATABASE, { files: ["stack.yaml"], command: true }), { files: { "stack.yaml": text }, line });

  it("is passed over under another program's key, where its anchors still count", async () => {
    const theirs = "bucket: !Ref Logs\nname: !Join ['-', [&host a, !Sub x]]\nrole: !If { a: 1 }\nkey: !!binary YQ==\n";
    const result = await read(`${theirs}more:\n  <<: !include x\n  !k y: !empty\ndatabase: { host: *host }`);
    expect([result.value, result.stderr]).toEqual([{ database: { host: "a" } }, ""]);
  });

  it.each([
    ["a: !Ref b\ndatabase:\n  host: !Ref Host", "stack.yaml:3: database.host has the YAML tag !Ref"],
    ["a: &a !Sub b\ndatabase:\n  host: *a", "stack.yaml:1: database.host has the YAML tag !Sub"],
    ["\ndatabase: !If\n  host: a", "stack.yaml:2: database has the YAML tag !If"],
    ["database:\n  <<: !include x\n  host: a", "stack.yaml:2: database.<< has the YAML tag !include"],
    ["database:\n  host: a\n  password: !vault x", "stack.yaml:3: database.password has the YAML tag !vault"],
  ])("is named with its line under one of ours: %j", async (text, message) => {
    expect(await read(text)).toMatchObject({ exitCode: 78, stderr: expect.stringContaining(message) });
  });

  it.each(["show", "config show"])("is not quoted where it may be a password, by '%s'", async (line) => {
    const { stdout, stderr } = await read("database:\n  host: a\n  password: !hunter2", line);
    expect(stderr).toContain("stack.yaml:3: database.password starts with '!'");
    expect(stdout + stderr).not.toContain("hunter2");
  });
});

it.each(["!!str", "!!%73tr", "!<tag:yaml.org,2002:str>", "!c!str", "!"])(
  "takes the core tag %s for what it is",
  async (tag) => {
    const files = { "shop.config.yaml": `%TAG !c! tag:yaml.org,2002:\n---\ndatabase:\n  host: ${tag} 1` };
    expect((await load(shop(DATABASE), { files })).value).toEqual({ database: { host: "1" } });
  },
);
