import fc from "fast-check";
import { load } from "js-yaml";
import { createApp } from "njia";
import { listing } from "njia/listing";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";
import { parse, parseAllDocuments } from "yaml";

const ROWS = [
  { name: "b", size: 1n, at: new Date(0), note: "one two three four five six" },
  { name: "a", size: 2n },
];
const COLUMNS = ["name", "size", { key: "note", hidden: true, maxWidth: 5 }];
const KINDS = {
  array: () => ROWS,
  iterator: () => ROWS.values(),
  object: () => ROWS[0],
  async *stream() {
    yield* ROWS;
  },
  failure() {
    throw new Error("lost");
  },
};

function appOf(handler, view = listing(COLUMNS)) {
  const app = createApp({ name: "app" });
  app
    .map("list")
    .withHandler((_args, { terminal }) => {
      terminal.writeLine("Fetching");
      return handler();
    })
    .withView(view);
  return app;
}

async function outcome(...args) {
  const { stdout, stderr, exitCode } = await runCli(...args);
  return { stdout, stderr, exitCode };
}

it.each(Object.keys(KINDS))("does for --format json what --json does, given an %s", async (kind) => {
  const app = appOf(KINDS[kind]);
  for (const line of ["list", "list --sort name --fields size", "list --fields nmae", "list --oops", "lsit"]) {
    const expected = await outcome(app, `${line} --json`);
    for (const asked of ["--format json", "--format=JSON", "--json --format json"])
      expect(await outcome(app, `${line} ${asked}`), `${line} ${asked}`).toEqual(expected);
  }
});

it.each(["table", "wide", "yaml", "csv"])("refuses --json beside --format %s", async (format) => {
  expect((await runCli(appOf(KINDS.array), `list --json --format ${format}`)).stderr).toContain(
    `--format ${format} cannot be used with --json`,
  );
});

it.each(["array", "iterator", "object", "stream"])("prints as YAML the data of --json, given an %s", async (kind) => {
  for (const line of ["list", "list --sort name --fields note,size"]) {
    const json = (await runCli(appOf(KINDS[kind]), `${line} --json`)).stdout;
    const { stdout, stderr } = await runCli(appOf(KINDS[kind]), `${line} --format yaml`);
    const expected = (kind === "stream" ? json.trim().split("\n") : [json]).map((text) => JSON.parse(text));
    expect([parseAllDocuments(stdout).map((document) => document.toJS()), stderr]).toEqual([expected, "Fetching\n"]);
  }
});

it("writes YAML that reads back the same by either version's rules, and holds no control", async () => {
  const tricky = ["no", "1e3", "007", "y", "~", "1_000", "1:30", "2020-01-01", "=", "<<", "---", "0o7", ".inf", ""];
  const unit = fc.constantFrom(..."a1 \n\t\r:#-'\"\\\x1b\x7f\x85\x9b\u2028\ufeff\0語");
  const text = fc.oneof(fc.constantFrom(...tricky), fc.string({ unit }), fc.string({ unit, minLength: 45 }));
  const value = fc.oneof(
    text,
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.array(text),
    fc.dictionary(text, text),
  );
  await fc.assert(
    fc.asyncProperty(fc.dictionary(text, value), async (row) => {
      const { stdout } = await runCli(
        appOf(() => row),
        "list --format yaml",
      );
      const expected = JSON.parse(JSON.stringify(row));
      expect([parse(stdout), parse(stdout, { version: "1.1" }), load(stdout)]).toEqual(Array(3).fill(expected));
      expect(stdout).not.toMatch(/[\0-\x09\x0b-\x1f\x7f-\x9f\u2028]/);
    }),
    { seed: 42, numRuns: 300 },
  );
});

it.each(["array", "stream"])("shows every column of an %s whole as wide", async (kind) => {
  const narrow = { width: 20, interactive: true, color: false };
  expect((await runCli(appOf(KINDS[kind]), "list --format wide", narrow)).stdout).toBe(
    "Fetching\nname  size  note\nb        1  one two three four five six\na        2\n",
  );
});

it("gives the format other names", async () => {
  const app = appOf(KINDS.array, listing(COLUMNS, { formatOption: "--output,-o" }));
  for (const [line, same] of [
    ["list -o json", "list --json"],
    ["lsit -ojson", "lsit --json"],
    ["list --output json --json", "list --json"],
  ])
    expect(await outcome(app, line)).toEqual(await outcome(app, same));
  expect((await runCli(app, "list -o tsv")).stdout).toBe("name\tsize\nb\t1\na\t2\n");
  expect((await runCli(app, "list --format csv")).exitCode).toBe(2);
  expect((await runCli(app, "list --help")).stdout).toContain("-o, --output");
  expect(() => listing(COLUMNS, { formatOption: "output" })).toThrow("formatOption must be names");
  expect(() => listing(COLUMNS, { formatOption: "-j,--json" })).toThrow("cannot be '--json'");
});

it("spells what a strict reader of YAML 1.1 would take for something else", async () => {
  async function* items() {
    yield* [[1e-7, -1e21, 1.5e-7, "2001-01-01 1:00:00."], "a\nb"];
  }
  expect((await runCli(appOf(items), "list --format yaml")).stdout).toBe(
    '---\n- 1.0e-7\n- -1.0e+21\n- 1.5e-7\n- "2001-01-01 1:00:00."\n---\n"a\\nb"\n',
  );
});
