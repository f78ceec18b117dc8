// Each way to print a result, held against the others.

import { Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type } from "arktype";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { createApp } from "njia";
import { listing } from "njia/listing";
import { mcp } from "njia/mcp";
import { createTerminal, rows, Terminal } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";
import { z } from "zod";

const KINDS = {
  array: (rows) => rows,
  iterator: (rows) => new Map(rows.entries()).values(),
  *generator(rows) {
    yield* rows;
  },
  collection: (rows) => ({ [Symbol.iterator]: () => rows.values() }),
  async *stream(rows) {
    yield* rows;
  },
};

function appOf(handler, view, schema) {
  const app = createApp({ name: "app", json: true }).use(mcp());
  const route = app.map("list").asQuery().withHandler(handler);
  if (view) route.withView(view);
  if (schema) route.withOutput(schema);
  return app;
}

async function callTool(app, args = {}) {
  const message = { jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "list", arguments: args } };
  const { result } = JSON.parse((await runCli(app, "mcp", { input: `${JSON.stringify(message)}\n` })).stdout);
  return { ...result, text: result.content.map(({ text }) => text).join("\n") };
}

const ROWS = [
  { id: 2, owner: { login: "bo", email: "SEKRET" }, hash: "SEKRET" },
  { id: 1, owner: { login: "ada", email: "SEKRET" }, hash: "SEKRET" },
];
const SCHEMA = z.array(z.object({ id: z.int(), owner: z.object({ login: z.string() }) }));
const STRIPPED = SCHEMA.parse(ROWS);

it("gives the same rows from an array, an iterator and a stream, as JSON, as CSV and through MCP", async () => {
  const row = fc.record({ id: fc.nat(5), name: fc.string({ unit: fc.constantFrom("a", "B", ",", '"', " ", "語") }) });
  const sort = fc.constantFrom([], ["id"], ["-id", "name"], ["name"]);
  const fields = fc.constantFrom([], ["name"], ["name", "id"]);
  const schema = z.array(z.object({ id: z.int(), name: z.string() }));
  const property = fc.asyncProperty(
    fc.array(row, { minLength: 1, maxLength: 6 }),
    sort,
    fields,
    fc.boolean(),
    async (rows, sort, fields, isDeclared) => {
      const given = Object.entries({ sort, fields }).filter(([, names]) => names.length > 0);
      const words = given.flatMap(([name, names]) => [`--${name}`, names.join()]);
      const seen = [];
      for (const [kind, make] of Object.entries(KINDS)) {
        const view = listing(isDeclared ? ["id", "name"] : undefined);
        const [app, checked] = [appOf(() => make(rows), view), appOf(() => make(rows), view, schema)];
        const printed = async (...more) => (await runCli(app, ["list", ...more])).stdout;
        const read = (text) => (kind === "stream" ? text.trim().split("\n").map(JSON.parse) : JSON.parse(text));
        const [json, table] = [read(await printed(...words, "--json")), await printed(...words)];
        const csv = parse(await printed(...words, "--format", "csv"), {
          columns: true,
          cast: (text, { column }) => (column === "id" ? Number(text) : text),
        });
        expect(csv).toEqual(json);
        const { content } = await callTool(app, Object.fromEntries(given));
        expect(`${content[0].text}\n`).toBe(table);
        if (kind !== "stream") expect(JSON.parse(content[1].text)).toEqual(json);
        const whole = read(await printed("--json", ...(sort.length > 0 ? ["--sort", sort.join()] : [])));
        expect((await callTool(checked, Object.fromEntries(given))).structuredContent).toEqual({ result: whole });
        expect(whole.map(JSON.stringify).toSorted()).toEqual(rows.map(JSON.stringify).toSorted());
        seen.push({ json, table });
      }
      expect(seen).toEqual(seen.map(() => seen[0]));
    },
  );
  await fc.assert(property, { seed: 41, numRuns: 15 });
});

describe.each(["iterator", "generator", "collection"])("an %s", (kind) => {
  const handler = () => KINDS[kind]([1, 2]);

  it("is printed as an array is", async () => {
    for (const [line, view] of [["list"], ["list --json"], ["list --json", String]])
      expect(await runCli(appOf(handler, view), line)).toMatchObject({ stdout: "[\n  1,\n  2\n]\n", value: [1, 2] });
  });

  it("reaches a view unread, and a tool's caller too", async () => {
    const app = appOf(handler, (numbers) => `${Array.isArray(numbers)} ${[...numbers]}`);
    expect((await runCli(app, "list")).stdout).toBe("false 1,2\n");
    expect((await callTool(app)).text).toBe("false 1,2\n[\n  1,\n  2\n]");
  });
});

it("prints the whole of a collection that has data of its own", async () => {
  const page = { total: 9, items: [{ id: 1 }], next() {}, [Symbol.iterator]: () => page.items.values() };
  expect(
    JSON.parse(
      (
        await runCli(
          appOf(() => page, listing()),
          "list --json",
        )
      ).stdout,
    ),
  ).toEqual({ total: 9, items: [{ id: 1 }] });
});

it.each([undefined, listing()])("refuses a tool's broken stream whose failure a behavior swallows", async (view) => {
  async function* broken() {
    yield ROWS[0];
    throw new Error("cut off");
  }
  const app = appOf(broken, view, SCHEMA).addBehavior((_context, next) => next().catch(() => {}));
  expect(await callTool(app)).toMatchObject({ isError: true, text: expect.stringContaining("does not fit") });
});

it("shows a tool's caller no unchecked JSON that a view gives as text", async () => {
  const view = (given) => JSON.stringify(given, null, 2);
  expect(JSON.parse((await callTool(appOf(() => ROWS, view, SCHEMA))).text)).toEqual(STRIPPED);
});

it("takes undeclared rows from a list's own toJSON", async () => {
  const app = appOf(() => Object.assign([...ROWS], { toJSON: () => STRIPPED }), listing());
  for (const line of ["", "--format csv", "--json --sort id"])
    expect((await runCli(app, `list ${line}`)).stdout).toMatch(/^(?!.*SEKRET).*ada/s);
});

describe.each(Object.keys(KINDS))("a tool with an output schema, whose result is an %s", (kind) => {
  const handler = () => KINDS[kind](ROWS);

  it.each([
    ["no view", undefined],
    ["listing()", listing()],
    ["a view that gives its argument back", (given) => given],
    ["a view that gives a copy", (given) => JSON.parse(JSON.stringify(given))],
    ["declared columns", listing(["id", "owner", "hash"])],
    [
      "computed columns",
      listing([
        "id",
        { key: "hash", value: (row) => row.hash.trim() },
        { key: "owner", format: ({ email }) => email.trim() },
      ]),
    ],
  ])("has nothing that the schema strips, with %s", async (_name, view) => {
    const result = await callTool(appOf(handler, view, SCHEMA));
    expect(result).toMatchObject({ structuredContent: { result: STRIPPED }, text: expect.stringContaining('"bo"') });
    expect(JSON.stringify(result)).not.toMatch(/SEKRET|hash/);
  });

  it("gives an author's view the whole result", async () => {
    const view = (given) => (Symbol.iterator in given ? [...given] : [given]).map(({ hash }) => hash.length).join("\n");
    expect(await callTool(appOf(handler, view, SCHEMA))).toMatchObject({
      structuredContent: { result: STRIPPED },
      text: expect.stringMatching(/^6\n6\n\[/),
    });
  });

  it("keeps the columns that the schema leaves as they were, and makes up no cell", async () => {
    const view = listing([
      { key: "id", format: (id) => `#${id}` },
      { key: "by", value: (row) => row.owner.login },
      { key: "state", value: (row) => (row.hash ? "locked" : "open") },
    ]);
    expect((await callTool(appOf(handler, view, SCHEMA))).content[0].text).toBe("id  by\n#2  bo\n#1  ada");
    const faulty = listing([{ key: "by", value: (row) => row.nobody.login }]);
    expect((await callTool(appOf(handler, faulty, SCHEMA))).isError).toBe(true);
  });

  it("keeps a column whose value the schema only fills in, and none that is made from a changed one", async () => {
    const schema = z.array(z.object({ id: z.int().overwrite((id) => id * 10), size: z.int().default(0) }));
    const view = listing([
      { key: "size", value: (row) => row.size ?? 0, format: (size) => `${size} GB` },
      { key: "next", value: (row) => row.id + 1 },
      { key: "box", value: (row) => rows([`a${row.hash}`]) },
    ]);
    expect((await callTool(appOf(handler, view, schema))).content[0].text).toBe("size\n0 GB\n0 GB");
  });

  it("formats no value that the schema has converted", async () => {
    const bills = () => KINDS[kind]([{ id: 1, at: new Date(0), cents: 1250, card: "SEKRET" }]);
    const converted = (from, convert, to) => from.transform(convert).pipe(to);
    const bill = z.object({
      id: z.int(),
      at: converted(z.date(), (at) => at.toISOString(), z.string()),
      cents: converted(z.int(), (cents) => cents / 100, z.number()),
      card: converted(z.string(), () => "***", z.string()),
    });
    const view = listing([
      { key: "id", format: (id) => `#${id}` },
      { key: "at", format: (at) => at.getFullYear() },
      { key: "cents", format: (cents) => `$${cents / 100}` },
      { key: "card", format: (card) => card.toLowerCase() },
    ]);
    const { content } = await callTool(appOf(bills, view, z.array(bill)));
    expect(content[0].text.split("\n")[1].split(/ +/)).toEqual(["#1", "1970-01-01T00:00:00.000Z", "12.5", "***"]);
  });

  it.each([
    ["zod", z.array(z.object({ id: z.int(), tags: z.array(z.string()), team: z.object({ id: z.int() }) }))],
    ["arktype", type({ id: "number", tags: "string[]", team: { id: "number", "+": "delete" }, "+": "delete" }).array()],
  ])("shows no getter or method that is not in a schema of %s, and runs a column once", async (_name, schema) => {
    class User {
      #pin = "SEKRET";
      id = 7;
      hash = "SEKRET";
      tags = ["a", "b"];
      team = { id: 1, toJSON: () => "SEKRET" };
      get token() {
        return "SEKRET";
      }
      get pin() {
        return this.#pin;
      }
      link() {
        return "SEKRET";
      }
      [Symbol.toPrimitive]() {
        return "SEKRET";
      }
    }
    let calls = 0;
    const view = listing([
      "token",
      "pin",
      "team",
      { key: "link", value: (user) => user.link() },
      { key: "text", value: (user) => `${user}` },
      { key: "tags", format: (tags) => tags.reverse().join(">") },
      { key: "row", value: () => `#${++calls}` },
    ]);
    const { content } = await callTool(appOf(() => KINDS[kind]([new User()]), view, schema));
    expect(content[0].text).toBe('team      tags  row\n{"id":1}  b>a   #1');
  });

  it("formats a column that spreads a row with a member under a symbol", async () => {
    const rows = () => KINDS[kind]([{ size: 1500, [Symbol("origin")]: "SEKRET" }]);
    const view = listing([{ key: "size", format: (_size, row) => `${{ ...row }.size / 1000}k` }]);
    const { content } = await callTool(appOf(rows, view, z.array(z.object({ size: z.int() }))));
    expect(content[0].text).toBe("size\n1.5k");
  });

  it("keeps a column that reads the message of an error", async () => {
    const failures = () => KINDS[kind]([{ cause: new Error("boom") }]);
    const schema = z.array(z.object({ cause: z.object({ message: z.string() }) }));
    const view = listing([{ key: "why", value: ({ cause }) => cause.message }]);
    expect((await callTool(appOf(failures, view, schema))).content[0].text).toBe("why\nboom");
  });

  it("gives a column rows of their own class and with their own keys, as on the command line", async () => {
    class Folder {
      name = "src";
      cause = new TypeError("boom");
      list() {}
    }
    const schema = z.array(z.object({ name: z.string(), cause: z.object({ message: z.string() }) }));
    const view = listing([
      { key: "kind", value: (row) => (row instanceof Folder ? "folder" : "file") },
      { key: "why", value: ({ cause }) => (cause instanceof Error ? cause.message : "ok") },
      { key: "keys", value: (row) => Object.keys({ ...row }).join() },
    ]);
    const { content } = await callTool(appOf(() => KINDS[kind]([new Folder()]), view, schema));
    expect(content[0].text).toBe("kind    why   keys\nfolder  boom  name,cause");
  });

  it("sorts by a key that it strips, and may reshape the list", async () => {
    const ranked = () => KINDS[kind](ROWS.map((row) => ({ ...row, rank: row.id })));
    const reshaped = SCHEMA.transform((rows) => ({ rows })).pipe(z.object({ rows: SCHEMA }));
    const result = await callTool(appOf(ranked, listing(), reshaped), { sort: ["rank"] });
    expect([result.structuredContent, JSON.parse(result.text)]).toEqual(Array(2).fill({ rows: STRIPPED.toReversed() }));
    expect((await callTool(appOf(ranked, listing(), SCHEMA), { sort: ["x"] })).content).toHaveLength(1);
  });

  it("obeys sort, and not fields", async () => {
    const { structuredContent, content } = await callTool(appOf(handler, listing(), SCHEMA), {
      fields: ["id"],
      sort: ["id"],
    });
    expect(structuredContent).toEqual({ result: STRIPPED.toReversed() });
    expect(content[0].text).toMatch(/^id +owner\n/);
  });

  it("prints nothing of a result that does not fit", async () => {
    const result = await callTool(appOf(() => KINDS[kind]([...ROWS, { id: "x" }]), listing(), SCHEMA));
    expect(result).toMatchObject({ isError: true, text: expect.stringMatching(/^error: .*does not fit.*2\.id/) });
  });
});

it("shows a tool's caller no unchecked item of a stream that fails", async () => {
  const app = appOf(
    async function* () {
      yield* ROWS;
      throw new Error("lost");
    },
    undefined,
    SCHEMA,
  );
  expect(await callTool(app)).toMatchObject({ isError: true, text: expect.stringMatching(/^error: lost/) });
});

describe.each(["csv", "tsv"])("under --format %s", (format) => {
  it("every other write goes to stderr, a singleton's disposal too, and a failure is for people", async () => {
    const app = appOf((_args, { terminal, services }) => {
      terminal.write("1");
      Terminal.write("2");
      console.log(services.three);
      return [{ a: 1 }];
    }, listing()).addService("three", () => 3, { dispose: () => console.log(4) });
    const { stdout, stderr } = await runCli(app, `list --format ${format}`);
    expect([stdout.split(/\s+/), stderr]).toEqual([["a", "1", ""], "123\n4\n"]);
    expect((await runCli(app, `list --format ${format} --fields b`)).stderr).toMatch(/^error: no row/m);
  });
});

it.each(["--json", "--format csv"])(
  "reaches stdout under %s on an author's terminal that writes to the console",
  async (option) => {
    const outer = new TestTerminal();
    const own = {
      windowWidth: 80,
      write: (text) => process.stdout.write(text),
      writeError: (text) => process.stderr.write(text),
    };
    own.writeLine = (text) => own.write(`${text}\n`);
    const inner = appOf(() => console.log("Fetching") ?? [{ a: "row" }], listing());
    await runCli(
      appOf(() => inner.run(["list", ...option.split(" ")], { terminal: own }).then(() => {})),
      "list",
      { terminal: outer },
    );
    expect([outer.output, outer.errorOutput]).toEqual([expect.stringContaining("row"), "Fetching\n"]);
  },
);

describe.each(Object.keys(KINDS))("an %s waits for a slow reader", (kind) => {
  it.each(["--format csv", "--format tsv --sort id", "--format table"])("under %s", async (line) => {
    const rows = Array.from({ length: 5000 }, (_, id) => ({ id, text: "x".repeat(200) }));
    let [total, mostWaiting] = [0, 0];
    const stdout = new Writable({
      write(chunk, _encoding, done) {
        total += chunk.length;
        mostWaiting = Math.max(mostWaiting, this.writableLength);
        nextTurn().then(() => done());
      },
    });
    const terminal = createTerminal({ stdout, env: {} });
    await appOf(() => KINDS[kind](rows), listing()).run(["list", ...line.split(" ")], { terminal });
    await new Promise((resolve) => stdout.end(resolve));
    expect(total).toBeGreaterThan(1e6);
    expect(mostWaiting).toBeLessThan(total / 4);
  });
});
