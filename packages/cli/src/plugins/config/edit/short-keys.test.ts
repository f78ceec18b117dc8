import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../../../tests/support/processes.js";
import { load, shop } from "../config.fixture.js";
import { SCHEMAS, setUp } from "./editing.fixture.js";

describe.each(Object.entries(SCHEMAS))("the only section, by %s", (_name, schema) => {
  it("is meant by a key of one word", async () => {
    const sitting = async (prefix) => {
      const { run, cwd, text } = setUp({}, { schema, profiles: true });
      const seen = [];
      for (const line of [
        "set #host h",
        "set #PORT 7",
        "set #port high",
        "get #port",
        "set --profile a #code 1",
        "unset #port",
        "set profiles.b.#port 8",
        "get profiles.b.#port",
        "unset profiles.b.#port",
      ]) {
        const { exitCode, stdout, stderr } = await run(`config ${line.replace("#", prefix)}`);
        seen.push([exitCode, stdout, stderr.replaceAll(cwd, ""), text()]);
      }
      return seen;
    };
    const short = await sitting("");
    expect(short).toEqual(await sitting("database."));
    expect(short.map(([exitCode]) => exitCode)).toEqual([0, 0, 2, 0, 0, 0, 0, 0, 0]);
  });

  it("names the key that a slip was meant for", async () => {
    const { run } = setUp({}, { schema, profiles: true });
    for (const [typed, meant] of Object.entries({ prot: "port", databse: "database", profle: "profile" }))
      expect(await run(`config set ${typed} 1`)).toMatchObject({
        exitCode: 2,
        stderr: expect.stringContaining(`Did you mean '${meant}'?`),
      });
  });
});

it.each([
  ["zod", z.object({ data: z.string().optional(), profiler: z.string().optional() }), 0],
  ["arktype", type({ "data?": "string", "profiler?": "string" }), 0],
  ["valibot", v.object({ data: v.optional(v.string()), profiler: v.optional(v.string()) }), 2],
])("takes a key that looks like one at the top if the schema lists it: %s", async (_name, schema, expected) => {
  const { run } = setUp({}, { schema, profiles: true });
  for (const key of ["data", "profiler"]) {
    expect((await run(`config set ${key} x`)).exitCode).toBe(expected);
    expect((await run(`config set database.${key} y`)).exitCode).toBe(0);
  }
});

it("completes a short key once it is begun", async () => {
  const { tab } = setUp();
  expect([await tab("config set h"), await tab("config set ")]).toEqual([
    ["host"],
    expect.not.arrayContaining(["host"]),
  ]);
});

it("completes the value of a short key", async () => {
  expect(await setUp().tab("config set mode ")).toEqual(["ro", "rw"]);
});

it("takes no short key beside a second section", async () => {
  const app = shop({ database: { schema: SCHEMAS.zod }, log: { schema: z.object({}) } }, { editable: true });
  const { exitCode, stderr } = await load(app, { cwd: folderWith(), line: "config set port 1" });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("'database', 'log'")]);
});
