import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { node, projectWith, RUNTIME, run, start } from "../support/processes.js";
import { openNode } from "../support/pty.js";

const MAIN = `import { createApp } from "njia"; import { config } from "njia/config"; import { mcp } from "njia/mcp";
import { listing } from "njia/listing";
import { ask, panel, streamTable, tree } from "njia/terminal"; import { TestTerminal } from "njia/testing"; import { z } from "zod";
const db = { schema: z.object({ tokens: z.array(z.number()).optional() }) };
const app = createApp({ name: "shop" }).use(config({ sections: { db } })).use(mcp({ expose: "all" }));
app.addRepl({ historyFile: process.env.HISTORY });
const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, "leaf");
app.map("line").withHandler(async (_args, { terminal }) => (await terminal.readLine()).length);
app.map("ask").withHandler((_args, { terminal }) => ask(terminal, "Name?"));
app.map("text <source:input>").withHandler(({ source }) => source.text());
app.map("lines <source:input>").withHandler(async ({ source }) => { for await (const _ of source.lines()); });
app.map("tree <depth:int>").withHandler(({ depth }) => nest(depth, (inner) => tree("node").add(inner)));
app.map("panels <depth:int>").withHandler(({ depth }) => nest(depth, (inner) => panel(inner)));
app.map("rows").withHandler((_args, { terminal }) => streamTable(terminal, (async function* () {
  for (let id = 1; id <= 1e6; id++) yield { id, name: id === 5e5 ? "a much longer name" : "row" };
})(), { border: "none" }));
app.map("wide <key>").withHandler(({ key }) => Array.from({ length: 5000 }, (_, id) =>
  ({ id, middle: "", last: "", [key]: id === 4000 ? "x".repeat(65_000) : "" }))).withView(listing(undefined, { paged: true }));
app.map("endless").withOutput(z.array(z.number())).withHandler(async function* () { for (;;) yield 1; });
app.map("echo <text>").withHandler(({ text }) => text);
app.map("where <place:path>").withHandler(({ place }) => place);
const terminal = process.env.HISTORY && new TestTerminal({ interactive: true }).queueLine("history");
await app.run(undefined, terminal ? { terminal } : {});
if (terminal) console.log(terminal.output);`;
const cwd = projectWith({ "main.js": MAIN }, ["zod"]);
const COMMAND = ["--max-old-space-size=256", join(cwd, "main.js")];
const shop = (args, options) => node([...COMMAND, ...args], { cwd, ...options });

describe("under a 256 MB heap", () => {
  it.each([
    [["line"], "longer than 32,000,000 characters"],
    [["ask"], "longer than 32,000,000 characters"],
    [["lines", "-"], "longer than 32,000,000 characters"],
    [["text", "-"], "more than 64 million characters"],
  ])("%j refuses a line without an end", (args, cause) => {
    const { status, stderr } = run("sh", ["-c", 'yes | tr -d "\\n" | "$@"', "sh", RUNTIME, ...COMMAND, ...args], {
      cwd,
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
  });

  it("reads the longest line", () => {
    expect(shop(["line"], { input: `${"春".repeat(32_000_000)}\n` }).stdout).toBe("32000000\n");
  });

  it.each([
    ["tree", 1000, 10_000, "a tree is more than 1,000 levels deep"],
    ["panels", 100, 1000, "widgets are nested more than 200 levels deep"],
  ])("draws %s of %d levels, and refuses %d", (command, drawn, refused, cause) => {
    expect(shop([command, String(drawn)], { env: { COLUMNS: "4100" } }).stdout).toContain("leaf");
    expect(shop([command, String(refused)])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`error: ${cause}\n`),
    });
  });

  it("answers an MCP message of 80 MB with an error, and goes on", () => {
    const call = (text) => ({ method: "tools/call", params: { name: "echo", arguments: { text } } });
    const messages = [
      { id: 1, ...call("x".repeat(80_000_000)) },
      { params: { id: 9, text: "x".repeat(11_000_000) }, id: "two" },
      { id: 3, ...call("small") },
    ];
    const input = messages.map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`).join("");
    const error = { code: -32600, message: expect.stringContaining("larger than 10 MiB") };
    const answers = shop(["mcp"], { input }).stdout.trim().split("\n");
    expect(answers.map((line) => JSON.parse(line))).toMatchObject([
      { id: 1, error },
      { id: "two", error },
      { id: 3, result: { content: [{ text: "small" }] } },
    ]);
  });

  it.each(["middle", "last"])("lists 5,000 rows of which one has 65 kB in its %s cell", (key) => {
    const { status, stdout } = shop(["wide", key]);
    expect([status, stdout.split("\n").length, stdout.length < 200_000]).toEqual([0, 5002, true]);
  });

  it("pages those rows", async () => {
    const terminal = openNode([...COMMAND, "wide", "last", "--format", "wide"], { cwd, env: { PAGER: "wc -l" } });
    expect([(await terminal.ended).exitCode, terminal.lines()]).toEqual([0, [expect.stringMatching(/^ *5001$/)]]);
  });

  it("ends a tool's endless stream that is held for its schema", async () => {
    const running = start([...COMMAND, "mcp"], { cwd });
    const call = { jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "endless" } };
    running.child.stdin.write(`${JSON.stringify(call)}\n`);
    await running.printed("its result is too large");
    running.child.stdin.end();
    expect((await running.ended).status).toBe(0);
  });

  it("starts a REPL on 100 MB of torn history", () => {
    const HISTORY = join(cwd, "history.jsonl");
    appendFileSync(HISTORY, `${'"torn\n'.repeat(17_000_000)}"echo kept"\n`);
    expect(shop(["-i"], { env: { HISTORY } }).stdout).toContain("1  echo kept");
  });

  it("lists the first of 20,000 wrong secrets, and shows none", () => {
    const tokens = Array.from({ length: 20_000 }, (_, index) => `SEKRET${index}`);
    appendFileSync(join(cwd, "wrong.json"), JSON.stringify({ db: { tokens } }));
    const { status, stderr } = shop(["echo", "x", "--config", "wrong.json"]);
    expect([status, stderr.includes("SEKRET"), stderr]).toEqual([78, false, expect.stringMatching(/19,?9\d\d more/)]);
  });
});

it("streams a million rows under a 48 MB heap", () => {
  const lines = node(["--max-old-space-size=48", "main.js", "rows"], { cwd }).stdout.trimEnd().split("\n");
  expect([lines.length, lines[500_000], lines.at(-1)]).toEqual([
    1_000_001,
    "500000  a much longer name",
    "1000000  row",
  ]);
});

it("minds a deleted working folder only for a relative path", () => {
  const script = 'mkdir gone && cd gone && rmdir ../gone && "$@"';
  const inDeleted = (...args) => run("sh", ["-c", script, "sh", RUNTIME, ...COMMAND, ...args], { cwd });
  expect(inDeleted("where", "/etc")).toEqual({ status: 0, stdout: "/etc\n", stderr: "" });
  expect(inDeleted("where", "etc").stderr).toContain("the working folder");
});

it.each(["\n", "\r", " "])(
  "keeps a step's log of a gigabyte under a 48 MB heap, with %j between its parts",
  (separator) => {
    const script = `import { createTerminal, spinner } from "njia/terminal";
    const chunk = Buffer.from(("x".repeat(1023) + ${JSON.stringify(separator)}).repeat(64));
    async function* endless() { for (let count = 0; count < 16_384; count++) yield chunk; }
    const { Writable } = await import("node:stream");
    const stderr = Object.assign(new Writable({ write: (_text, _encoding, done) => done() }), { isTTY: true, columns: 80 });
    await spinner(createTerminal({ stderr }), "Build", ({ log }) => log(endless()));
    console.log("done");`;
    expect(node(["--max-old-space-size=48", "--input-type=module", "-e", script], { cwd }).stdout).toBe("done\n");
  },
);
