import { beforeAll, expect, it } from "vitest";
import { connectTo } from "./support/mcp-client.js";
import { fixture, folderWith } from "./support/processes.js";

let server = {};
beforeAll(async () => {
  server = await connectTo(fixture("mcp-schema-types.mjs"), { cwd: folderWith({}) });
});

it.each([
  ["truth", { it: false }],
  ["truth", { it: true }],
  ["either", { it: 7 }],
  ["either", { it: "7" }],
  ["either", { it: false }],
  ["point", { it: { x: 1 } }],
  ["maybe", { it: null }],
  ["sizes", { it: [1, 2] }],
  ["lists", { many: [1, "1", "", true], commas: ["a,b", 2, "2"] }],
])("gives the schema of %s the JSON %j as it came", async (tool, args) =>
  expect((await server.call(tool, args)).structuredContent).toEqual(args),
);

it.each([
  ["port", "80", 80],
  ["name", 5, "5"],
  ["point", '{"x":1}', { x: 1 }],
])("tries what %s refuses as a typed word", async (tool, sent, value) =>
  expect((await server.call(tool, { it: sent })).structuredContent).toEqual({ it: value }),
);

it.each([
  ["port", 0, /Too small/],
  ["port", true, /expected number, received boolean/],
  ["loose", { a: 1 }, /expected a string, not a JSON object/],
  ["loose", null, /missing argument/],
  ["point", [1], /expected object, received array/],
])("says why %s refuses %j", async (tool, sent, reason) =>
  expect(await server.call(tool, { it: sent })).toMatchObject({ isError: true, text: expect.stringMatching(reason) }),
);
