import { cpSync } from "node:fs";
import { join } from "node:path";
import { Client, deserializeMessage } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { Client as FormerClient } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport as FormerTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { deserializeMessage as formerRead } from "@modelcontextprotocol/sdk/shared/stdio.js";
import { describe, expect, it, onTestFinished } from "vitest";
import { cleanEnv, node, projectWith, ROOT, RUNTIME } from "../support/processes.js";

const MAIN = `import { setTimeout as sleep } from "node:timers/promises";
import { createApp } from "./dist/index.js"; import { mcp } from "./dist/mcp.js"; import { track } from "./dist/terminal.js";
import { z } from "zod";
const app = createApp({ name: "demo" }).use(mcp({ expose: "all" }));
app.map("user --broken").withOutput(z.object({ id: z.int(), since: z.date() }))
  .withHandler(({ broken }) => ({ id: broken ? "x" : 1, since: new Date(0), extra: true }));
app.map("names").withOutput(z.array(z.string())).withHandler(() => ["a"]);
app.map("copy").withHandler(async (_args, { terminal }) => {
  for (const _ of track(terminal, [1, 2], { label: "Copying" })) await sleep(120);
  return sleep(50, "copied");
});
app.map("nulls <id:int> <name=me> <*more> --on=true --tag <tags>* --set <vars:pairs>*").withHandler((args) => args);
const account = (pattern) => app.map(pattern + " --fail --broken").withOutput(z.object({ id: z.int() }))
  .withHandler(({ fail, broken }, context) => {
    context.terminal.writeLine("looking");
    context.exitCode = fail ? 3 : 0;
    return { id: broken ? "x" : 1, hash: "SEKRET" };
  });
account("account");
account("viewed").withView(({ id }) => "user " + id);
app.map("tuples").withOutput(z.object({ at: z.tuple([z.int(), z.string()]), more: z.array(z.tuple([z.string()], z.int())) }))
  .withHandler(() => ({ at: [1, "a"], more: [["a", 1, 2]] }));
app.map("pair").withOutput(z.tuple([z.int(), z.boolean()])).withHandler(() => [1, true]);
app.map("large <way> <mb:int>").withHandler(({ way, mb }, { terminal }) => {
  const text = (way === "wide" ? "é" : "x").repeat(mb * 1e6);
  return way === "printed" ? void terminal.write(text) : way === "object" ? { text } : text;
});
const shared = createApp({ name: "shared" }).withOption("--db <db>").use(mcp({ expose: "all" }));
shared.map("where").withHandler(({ db }) => db);
await (process.argv.length > 3 ? shared : app).run();`;

/** A program that can see one line of the SDK alone. */
function programWith(sdk) {
  const cwd = projectWith({ "main.js": MAIN }, ["zod", `@modelcontextprotocol/${sdk}`]);
  cpSync(join(ROOT, "dist"), join(cwd, "dist"), { recursive: true });
  return join(cwd, "main.js");
}
const PROGRAMS = { server: programWith("server"), sdk: programWith("sdk") };
const info = { name: "test", version: "1" };
const CLIENTS = {
  "the former client": [() => new FormerClient(info), FormerTransport],
  "the current client": [() => new Client(info), StdioClientTransport],
  "a client of protocol 2026-07-28": [
    () => new Client(info, { versionNegotiation: { mode: { pin: "2026-07-28" } } }),
    StdioClientTransport,
  ],
};

async function connect(sdk, name, words = ["mcp"]) {
  const [create, Transport] = CLIENTS[name];
  const client = create();
  await client.connect(new Transport({ command: RUNTIME, args: [PROGRAMS[sdk], ...words], env: cleanEnv() }));
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  const call = (tool, args = {}, options = {}) =>
    client.callTool({ name: tool, arguments: args }, ...(client instanceof FormerClient ? [undefined] : []), options);
  return { tools, call };
}
const textOf = ({ content }) => content.map(({ text }) => text).join("\n");

describe.each(Object.keys(PROGRAMS))("with @modelcontextprotocol/%s", (sdk) => {
  it.each(Object.keys(CLIENTS).slice(0, sdk === "sdk" ? 2 : 3))(
    "%s gets schemas, results and progress",
    async (name) => {
      const { tools, call } = await connect(sdk, name);
      expect(tools.slice(0, 3).map((tool) => tool.outputSchema?.required)).toEqual([
        ["id", "since"],
        ["result"],
        undefined,
      ]);
      expect((await call("user")).structuredContent).toEqual({ id: 1, since: "1970-01-01T00:00:00.000Z" });
      expect((await call("names")).structuredContent).toEqual({ result: ["a"] });
      expect(await call("user", { broken: true })).toMatchObject({ isError: true });
      await expect(call("nope")).rejects.toMatchObject({ code: -32602 });
      const notes = [];
      await call("copy", {}, { onprogress: (note) => notes.push(note) });
      expect(notes).toEqual([0, 1, 2].map((progress) => ({ progress, total: 2, message: "Copying" })));
    },
  );

  describe.each(Object.keys(CLIENTS).slice(0, sdk === "sdk" ? 2 : 3))("for %s", (name) => {
    it("no part holds what the output schema strips", async () => {
      const { call } = await connect(sdk, name);
      expect(textOf(await call("account"))).toBe('looking\n{\n  "id": 1\n}');
      expect(textOf(await call("viewed"))).toBe('looking\nuser 1\n{\n  "id": 1\n}');
      for (const tool of ["account", "viewed"]) {
        for (const args of [{ fail: true }, { broken: true }, { fail: true, broken: true }]) {
          const result = await call(tool, args);
          expect([result.isError, JSON.stringify(result)]).toEqual([true, expect.not.stringContaining("SEKRET")]);
        }
      }
    });

    it("a tuple is taken", async () => {
      const { call } = await connect(sdk, name);
      expect((await call("tuples")).structuredContent).toEqual({ at: [1, "a"], more: [["a", 1, 2]] });
      expect((await call("pair")).structuredContent).toEqual({ result: [1, true] });
    });

    it("a result beyond the limit is a tool error, and the server goes on", async () => {
      const { call } = await connect(sdk, name);
      for (const [way, mb] of [
        ["text", 30],
        ["printed", 30],
        ["object", 5],
        ["wide", 5],
      ]) {
        const result = await call("large", { way, mb });
        expect([result.isError, textOf(result)]).toEqual([true, expect.stringContaining("the limit is 8 MiB")]);
      }
      expect(textOf(await call("large", { way: "text", mb: 1 }))).toHaveLength(1e6);
    });

    it("null counts as not given", async () => {
      const { call } = await connect(sdk, name);
      const nulls = { name: null, more: null, on: null, tags: null, vars: null };
      expect(await call("nulls", { id: 1, ...nulls })).toEqual(await call("nulls", { id: 1 }));
      expect(textOf(await call("nulls", { id: null }))).toContain("missing argument 'id'");
    });

    it("the app's options beside mcp hold for every call that gives none", async () => {
      const { tools, call } = await connect(sdk, name, ["--db", "o.db", "mcp"]);
      const answers = [await call("where"), await call("where", { db: "own" }), await call("where")];
      expect([tools[0].inputSchema.required, answers.map(textOf)]).toEqual([[], ["o.db", "own", "o.db"]]);
    });
  });

  it("answers a line that is no JSON or no message, and goes on", () => {
    const request = (id, more) => JSON.stringify({ jsonrpc: "2.0", id, method: "tools/list", ...more });
    const lines = [
      ["SEKRET {", undefined, -32700],
      ...["1", "null", "[]", `[${request(1)}]`, "{}", request(null), request({})].map((line) => [
        line,
        undefined,
        -32600,
      ]),
      ...[{ jsonrpc: "1.0" }, { method: 1 }, { params: [] }, { params: { _meta: 1 } }, { other: 1 }].map((more) => [
        request(7, more),
        7,
        -32600,
      ]),
      [request(9), 9, undefined],
    ];
    const { stdout, stderr } = node([PROGRAMS[sdk], "mcp"], { input: lines.map(([line]) => `${line}\n`).join("") });
    const answers = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(answers.map(({ id, error }) => [id, error?.code])).toEqual(lines.map(([, ...answer]) => answer));
    expect(stdout + stderr).not.toContain("SEKRET");
    for (const answer of answers)
      for (const read of [deserializeMessage, formerRead]) expect(read(JSON.stringify(answer))).toEqual(answer);
  });

  it("answers a call that is running when the input ends", () => {
    const input = `${JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "copy" } })}\n`;
    expect(node([PROGRAMS[sdk], "mcp"], { input })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("copied"),
    });
  });
});
