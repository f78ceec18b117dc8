import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { load, shop } from "../config.fixture.js";

const app = shop(
  { db: { schema: z.object({ port: z.number().default(1), host: z.string().default("h") }) } },
  { files: [".env"] },
);
const withLine = (line) => load(app, { files: { ".env": `OTHER=1\n${line}\n` } });

it.each([
  "\ufeffSHOP_DB__PORT=5",
  "\u00a0SHOP_DB__PORT=5",
  "export\u00a0SHOP_DB__PORT=5",
  "SHOP_DB__PORT\u00a0=\u00a05\u00a0# five",
  '\u3000SHOP_DB__PORT="5"\u00a0',
])("reads %j", async (line) => {
  expect((await withLine(line)).value.db.port).toBe(5);
});

it.each([
  "set SHOP_DB__PORT=5",
  '"SHOP_DB__PORT=5" ',
  "'SHOP_DB__PORT=5'",
  'set "SHOP_DB__PORT=5"',
  "$env:SHOP_DB__PORT = 5",
  "declare -x SHOP_DB__PORT=5",
  "setenv SHOP_DB__PORT 5",
  "- SHOP_DB__PORT=5",
  "\u200bSHOP_DB__PORT=5",
  "SHOP_DB__PORT: 5",
  "export A=1 SHOP_DB__PORT=5",
  "A=1\ufeffSHOP_DB__PORT=5",
])("refuses %j by its number", async (line) => {
  expect(await withLine(line)).toMatchObject({
    exitCode: 78,
    stderr: expect.stringContaining(".env:2: write SHOP_DB__PORT=value"),
  });
});

it.each([
  "# SHOP_DB__PORT=5",
  "\ufeff # SHOP_DB__PORT=5",
  "URL=$SHOP_DB__PORT",
  'NOTE="a\nSHOP_DB__PORT=5"',
  "echo $SHOP_DB__PORT",
  "set MYSHOP_DB__PORT=5",
])("leaves %j to others", async (line) => {
  expect((await withLine(line)).value.db.port).toBe(1);
});

it("reads or refuses a line, whatever stands before the name", async () => {
  const lead = fc.string({
    unit: fc.constantFrom(" ", "\t", "\ufeff", "\u00a0", "\u200b", "\u2028", '"', "'", "set ", "export ", "é", "@"),
  });
  await fc.assert(
    fc.asyncProperty(lead, async (before) => {
      const { value, stderr } = await withLine(`${before}SHOP_DB__PORT=5`);
      expect(value?.db.port === 5 || stderr.includes(".env:2:")).toBe(true);
    }),
    { seed: 3, numRuns: 80 },
  );
});

it("says what a file of variables is when --config names it, and reads it under the name that it advises", async () => {
  const text = "# mine\nSHOP_DB__HOST=example.com\n";
  for (const name of ["vars", "vars.toml"])
    expect((await load(app, { files: { [name]: text }, line: `show --config ${name}` })).stderr).toContain(
      "ends in .env",
    );
  expect((await load(app, { files: { "vars.env": text }, line: "show --config vars.env" })).value.db.host).toBe(
    "example.com",
  );
});
