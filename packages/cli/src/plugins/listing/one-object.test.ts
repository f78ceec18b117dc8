import { createApp } from "njia";
import { listing } from "njia/listing";
import { mcp } from "njia/mcp";
import { runCli, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { z } from "zod";

const POD = {
  name: "web",
  size: 2,
  spec: { node: "eu-1" },
  note: "one two three four five six seven",
  token: "SEKRET",
};
const COLUMNS = [
  { key: "name", header: "Name" },
  { key: "size", format: (size) => `${size} GB` },
  { key: "spec", hidden: true },
  { key: "note", hidden: true, truncate: true, maxWidth: 5 },
];

function appOf(result, columns) {
  const app = createApp({ name: "app" }).use(mcp());
  return [
    app,
    app
      .map("view")
      .asQuery()
      .withHandler(() => result)
      .withView(listing(columns)),
  ];
}

const output = async (result, columns, line, options) =>
  (await runCli(appOf(result, columns)[0], `view ${line}`, options)).stdout;
const WHOLE = `Name:  web\nsize:  2 GB\nspec:\n  node:  eu-1\nnote:  ${POD.note}\n`;

it.each([
  ["", WHOLE],
  ["--sort name", WHOLE],
  ["--fields size,name", "size:  2 GB\nName:  web\n"],
  ["--fields name,size --no-header", "web\n2 GB\n"],
  ["--format csv", "Name,size\r\nweb,2\r\n"],
  ["--format yaml --fields name,spec", "name: web\nspec:\n  node: eu-1\n"],
  ["--json --fields size", '{\n  "size": 2\n}\n'],
  ["--json", `${JSON.stringify(POD, null, 2)}\n`],
])("prints one object for '%s'", async (line, expected) => {
  expect(await output(POD, COLUMNS, line)).toBe(expected);
});

it("wraps it in a narrow window, but not as wide", async () => {
  const narrow = { width: 24, interactive: true, color: false };
  expect(await output(POD, COLUMNS, "--fields note", narrow)).toBe(
    "note:  one two three\n       four five six\n       seven\n",
  );
  expect(await output(POD, COLUMNS, "--format wide", narrow)).toBe(WHOLE);
});

it("takes undeclared lines from toJSON, and refuses a field that it lacks", async () => {
  const user = { hash: "SEKRET", toJSON: () => ({ name: "ada" }) };
  expect(await output(user, undefined, "")).toBe("name:  ada\n");
  expect((await runCli(appOf(user)[0], "view --fields hash")).exitCode).toBe(2);
});

it.each([undefined, null])("prints nothing for %s, or null as data", async (result) => {
  const lines = ["", "--format csv", "--json --fields name", "--format yaml --fields name"];
  expect(await Promise.all(lines.map((line) => output(result, COLUMNS, line)))).toEqual(["", "", "null\n", "null\n"]);
});

it("can be called as a function", async () => {
  const terminal = new TestTerminal();
  await listing(COLUMNS)(POD, terminal);
  expect(terminal.output).toBe(WHOLE);
});

it("gives a tool the object, by its fields or as its schema does", async () => {
  const call = async (app, args) => {
    const message = { jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "view", arguments: args } };
    return JSON.parse((await runCli(app, "mcp", { input: `${JSON.stringify(message)}\n` })).stdout).result;
  };
  const [app, route] = appOf(POD);
  expect((await call(app, { fields: ["size"] })).structuredContent).toEqual({ size: 2 });
  route.withOutput(z.object({ name: z.string() }));
  const { structuredContent, content } = await call(app, {});
  expect([structuredContent, content[0].text]).toEqual([{ name: "web" }, "name:  web"]);
});

it("names the option alone in the error for a wrong format", async () => {
  expect((await runCli(appOf(POD)[0], "view --format yml")).stderr).toContain("invalid value 'yml' for --format: ");
});

it.each(["", "--format csv", "--json --sort name"])(
  "takes an object whose toJSON gives a list for that list: %s",
  async (line) => {
    const pods = [POD, { ...POD, name: "db" }];
    expect(await output({ pods, toJSON: () => pods }, undefined, line)).toBe(await output(pods, undefined, line));
  },
);

it.each(["", "--format csv"])("makes no column of a row's method, as JSON does not: %s", async (line) => {
  expect(await output([{ ...POD, stop() {} }], undefined, line)).toBe(await output([POD], undefined, line));
});

it("labels an empty key, and a column without a header by its key", async () => {
  const columns = ["name", { key: "spec", header: "" }];
  expect(await output({ name: "web", spec: { "": { admin: true } } }, columns, "")).toBe(
    'name:  web\nspec:\n  "":\n    admin:  true\n',
  );
});

it("keeps the nesting of a column that has a colour", async () => {
  expect(await output(POD, [{ key: "spec", color: "green" }], "")).toBe("spec:\n  node:  eu-1\n");
  const tags = await output({ tags: ["a", "b"] }, [{ key: "tags", color: "green" }], "", { color: true });
  expect(tags).toContain("\x1b[32ma,b\x1b[39m");
});

it("reads declared columns from an object whose toJSON gives a list", async () => {
  expect(await output({ x: 1, y: 2, toJSON: () => [1, 2] }, ["x", "y"], "")).toBe("x:  1\ny:  2\n");
});

it("runs no getter of a field that is not asked for", async () => {
  const row = {
    a: 1,
    get b() {
      throw new Error("read");
    },
  };
  expect(await output([row], undefined, "--fields a")).toBe("a\n1\n");
});
