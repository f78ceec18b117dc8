import { join } from "node:path";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { beforeAll, describe, expect, it } from "vitest";
import { loadedBy } from "./support/loaded-modules.js";
import { connectTo } from "./support/mcp-client.js";
import { fixture, folderWith, node, sample, start } from "./support/processes.js";

const program = fixture("mcp.mjs");
const cwd = folderWith({ "a.txt": "" });
const connect = (script, env) => connectTo(script, { cwd, env });

it("serves the task tracker", async () => {
  const { call, tools } = await connect(sample("tasks"), { TASKS_STORE__FILE: join(cwd, "tasks.json") });
  expect(Object.keys(tools)).toEqual(["add", "delete", "done", "list", "show", "tag_add", "tag_remove"]);
  expect(Object.keys(tools.delete.inputSchema.properties)).toEqual(["id", "yes"]);
  await Promise.all(["--help", "Two"].map((title) => call("add", { title, tags: ["home"], due: "2030-01-15" })));
  expect((await call("show", { id: 1 })).structuredContent).toMatchObject({
    title: "--help",
    tags: ["home"],
    due: "2030-01-15",
  });
  expect(await call("delete", { id: 1 })).toMatchObject({
    isError: true,
    text: expect.stringContaining("needs confirmation"),
  });
  await call("delete", { id: 1, yes: true });
  expect(JSON.parse((await call("list", {})).content[1].text)).toMatchObject([{ id: 2, title: "Two" }]);
  for (const { inputSchema } of Object.values(tools))
    expect(new Ajv2020({ strict: true }).compile(inputSchema)({ nope: 1 })).toBe(false);
});

describe("a server", () => {
  let server = {};
  beforeAll(async () => {
    server = await connect(program);
  });

  it("lists exposed routes alone, under unique and valid names, with hints from their kind", async () => {
    expect(server.client.getServerVersion()).toEqual({ name: "demo", version: "1.2.3" });
    expect(Object.keys(server.tools).join(" ")).toBe(
      "types shapes show find find_2 db_gro_e demo viewed throw ask noisy meet wait log save drop",
    );
    expect(["show", "save", "drop"].map((name) => server.tools[name].annotations)).toEqual([
      { readOnlyHint: true, idempotentHint: true, destructiveHint: false },
      { readOnlyHint: false, idempotentHint: true, destructiveHint: true },
      { readOnlyHint: false, idempotentHint: false, destructiveHint: true },
    ]);
    for (const name of ["show_prod", "secret", "completion", "mcp"])
      await expect(server.call(name, {})).rejects.toMatchObject({ code: -32602 });
  });

  it("exposes only queries when told so", async () => {
    const { tools, call } = await connect(program, { EXPOSE: "queries" });
    expect([tools.save, tools.drop, tools.show_prod?.name]).toEqual([undefined, undefined, "show_prod"]);
    await expect(call("drop", { yes: true })).rejects.toThrow("Unknown tool");
  });

  it.each(["prod", "--force", "--help", "--", ""])("takes %j as data", async (name) => {
    expect((await server.call("show", { name })).structuredContent).toEqual({ name, force: false });
  });

  it.each([
    ["string", "007", "String 007"],
    ["number", -1e21, "Number -1e+21"],
    ["int", 7, "Number 7"],
    ["bigint", "9223372036854775807", "BigInt 9223372036854775807"],
    ["bigint", 5, "BigInt 5"],
    ["decimal", "19.990", "String 19.990"],
    ["bool", false, "Boolean false"],
    ["date", "15 Jan 2024", "Date 2024-01-15T00:00:00.000Z"],
    ["duration", "2h30m", "Number 9000000"],
    ["uuid", "123E4567-E89B-12D3-A456-426614174000", "String 123e4567-e89b-12d3-a456-426614174000"],
    ["url", "https://example.com", "URL https://example.com/"],
    ["path", "~/b", `String ${cwd}/b`],
    ["file", "a.txt", `String ${cwd}/a.txt`],
    ["dir", ".", `String ${cwd}`],
    ["json", { a: [null] }, 'Object {"a":[null]}'],
    ["json", "text", "String text"],
    ["even", "4", "Number 4"],
    ["choice", "b", "String b"],
  ])("converts a %s from %j", async (type, value, expected) => {
    expect((await server.call("types", { [type]: value })).structuredContent[type]).toBe(expected);
  });

  it("accepts what each inputSchema accepts, and refuses what it refuses", async () => {
    const values = [
      null,
      true,
      0,
      1.5,
      2 ** 53,
      "",
      "a",
      "12",
      "1.50",
      "0",
      "90s",
      "2024-01-15",
      "Jan 5, 2024 10:00Z",
      "https://a.example",
      "123e4567-e89b-12d3-a456-426614174000",
      [],
      {},
    ];
    // Whether a file exists, or a custom type is satisfied, is beyond a schema.
    const types = Object.keys(server.tools.types.inputSchema.properties).filter(
      (key) => !["file", "dir", "even"].includes(key),
    );
    const shapes = [
      {},
      { first: "1" },
      { first: 1, nope: 1 },
      { first: 1, secret: true },
      { first: 1, more: 1 },
      { first: 1, more: [1, "x"] },
      { first: 1, more: [1.5], tags: ["a"], second: "" },
    ];
    const relations = [
      { flag: true, quiet: true },
      { flag: false, quiet: true },
      { to: "x" },
      { to: "x", tags: [] },
      { to: "x", tags: ["a"] },
    ];
    const calls = [
      ...types.flatMap((key) => values.map((value) => ["types", { [key]: value }])),
      ...[...shapes, ...relations.map((args) => ({ first: 1, ...args }))].map((args) => ["shapes", args]),
    ];

    for (const ajv of [new Ajv({ strict: true }), new Ajv2020({ strict: true })]) {
      const validators = Object.fromEntries(
        Object.values(server.tools).map(({ name, inputSchema }) => [name, ajv.compile(inputSchema)]),
      );
      for (const [name, args] of calls) {
        const { isError = false, text } = await server.call(name, args);
        // null counts as not given.
        const given = Object.fromEntries(Object.entries(args).filter(([, value]) => value !== null));
        expect(!isError, `${JSON.stringify(args)}: ${text}`).toBe(validators[name](given));
      }
    }
  });

  it.each([
    ["find", { id: 1 }, { text: "by id" }],
    ["find_2", { first: "a", last: "b" }, { text: "by name" }],
    ["demo", { word: "find" }, { text: "find" }],
    ["demo", undefined, { text: "" }],
    ["db_gro_e", {}, { text: '[\n  "1"\n]' }],
    ["viewed", {}, { text: 'n is 1\n--\n{\n  "n": 1\n}', structuredContent: { n: 1 } }],
    ["noisy", {}, { text: "console\nstream\nstatic\nerror" }],
    ["throw", {}, { isError: true, text: "error: no luck\nTry again." }],
    ["ask", {}, { isError: true, text: expect.stringContaining('no answer to "Who?"') }],
    ["find", {}, { isError: true, text: "error: missing argument 'id'" }],
    ["find", { ids: 1 }, { isError: true, text: "error: unexpected argument 'ids'\nDid you mean 'id'?" }],
    ["types", { file: "b.txt" }, { isError: true, text: expect.stringContaining("does not exist") }],
  ])("answers %s with %j", async (name, args, expected) => {
    const { content: _content, ...result } = await server.call(name, args);
    expect(result).toEqual(expected);
  });

  it("runs calls side by side, and keeps their output apart", async () => {
    const results = await Promise.all(["a", "b"].map((name) => server.call("meet", { name })));
    expect(results.map(({ text }) => text)).toEqual(["a waits\na leaves", "b waits\nb leaves"]);
  });

  it("aborts a call that is cancelled, and goes on", async () => {
    const log = () => expect.poll(async () => (await server.call("log")).text, { timeout: 10_000 });
    const controller = new AbortController();
    const waiting = server.call("wait", {}, { signal: controller.signal });
    await log().toBe("started");
    controller.abort();
    await expect(waiting).rejects.toThrow();
    await log().toBe("started,aborted");
  });
});

describe("at the end", () => {
  const message = (id, method, params) => `${JSON.stringify({ jsonrpc: "2.0", id, method, params })}\n`;
  const opening = message(1, "initialize", {
    protocolVersion: "2025-06-18",
    capabilities: {},
    clientInfo: { name: "test", version: "1" },
  });
  const calls = ["wait", "noisy"].map((name, index) => message(index + 2, "tools/call", { name })).join("");

  it("of stdin it answers what it can, aborts the rest, disposes and exits with 0", () => {
    const { status, stdout, stderr } = node([program, "mcp"], { input: `${opening}not json\n${calls}` });
    expect([
      status,
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).id),
    ]).toEqual([0, [undefined, 1, 3]]);
    expect(stderr).toMatch(/^mcp: .*not JSON.*\ntoo late\ndisposed\n$/);
  });

  it("SIGTERM disposes too", async () => {
    const running = start([program, "mcp"]);
    running.child.stdin.write(opening + calls);
    await running.printed('"id":3');
    running.child.kill("SIGTERM");
    expect(await running.ended).toMatchObject({
      signal: "SIGTERM",
      stderr: expect.stringMatching(/^(too late\n)?disposed\n/),
    });
  });
});

it("loads the SDK for the mcp command alone", () => {
  const loadsSdk = (...args) =>
    loadedBy([program, ...args], { input: "" }).files.some((file) => file.includes("modelcontextprotocol"));
  expect([loadsSdk("find", "1"), loadsSdk("--help"), loadsSdk("mcp")]).toEqual([false, false, true]);
});
