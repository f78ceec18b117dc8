import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { createApp } from "njia";
import { listing } from "njia/listing";
import { style } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it, vi } from "vitest";

const ISSUES = [
  { number: 10, title: "b", author: { login: "ada" }, labels: ["x", "y"], at: new Date(0), body: "one" },
  { number: 9, title: "B", author: { login: "bo" }, labels: [], body: "two" },
  { number: -5, title: "a", author: { login: "ada" }, labels: ["z"], at: new Date(-1), body: "three" },
];
const COLUMNS = [
  "number",
  { key: "title", header: "Title", format: (title) => style.red(`<${title}>`) },
  { key: "author", value: (issue) => issue.author.login },
  ...["labels", "at", "body"].map((key) => ({ key, hidden: true })),
];
const KINDS = {
  array: (rows) => rows,
  async *stream(rows) {
    yield* rows;
  },
};

function appOf(handler, columns, pattern = "list") {
  const app = createApp({ name: "app" }).addRepl({ history: false });
  app.map(pattern).withHandler(handler).withView(listing(columns));
  return app;
}

describe.each(Object.keys(KINDS))("a listing of an %s", (kind) => {
  const run = (rows, columns, line = "", options = {}) =>
    runCli(
      appOf(() => KINDS[kind](rows), columns),
      `list ${line}`,
      options,
    );
  const output = async (...args) => (await run(...args)).stdout;

  it.each([
    ["", "number  Title  author\n    10  <b>    ada\n     9  <B>    bo\n    -5  <a>    ada\n"],
    ["--no-header --fields body,number", "one    10\ntwo     9\nthree  -5\n"],
    ["--format csv", "number,Title,author\r\n10,b,ada\r\n9,B,bo\r\n-5,a,ada\r\n"],
    ["--format tsv --fields labels,at --no-header", "x,y\t1970-01-01T00:00:00.000Z\n\t\nz\t1969-12-31T23:59:59.999Z\n"],
  ])("prints for '%s'", async (line, expected) => {
    expect(await output(ISSUES, COLUMNS, line)).toBe(expected);
  });

  it.each([
    ["number", "-5 9 10"],
    ["-number", "10 9 -5"],
    ["title", "9 -5 10"],
    ["author", "10 -5 9"],
    ["-author,number", "9 -5 10"],
    ["at", "-5 10 9"],
    ["-at", "10 -5 9"],
  ])("sorts by %s", async (order, expected) => {
    const text = await output(ISSUES, COLUMNS, `--sort ${order} --fields number --format tsv --no-header`);
    expect(text.trim().split("\n").join(" ")).toBe(expected);
    expect(ISSUES[0].number).toBe(10);
  });

  it("sorts by a column's compare, with missing values last", async () => {
    const rows = [{ name: "web-10" }, {}, { name: "web-2" }, { name: "Web-3" }];
    const columns = [{ key: "name", compare: new Intl.Collator("en", { numeric: true }).compare }];
    expect(await output(rows, columns, "--sort name --format tsv")).toBe("name\nweb-2\nWeb-3\nweb-10\n\n");
    expect(await output(rows, columns, "--sort -name --format tsv")).toBe("name\nweb-10\nWeb-3\nweb-2\n\n");
  });

  it("prints the whole result under --json, or the fields in their order", async () => {
    const read = (text) => (kind === "array" ? JSON.parse(text) : text.trim().split("\n").map(JSON.parse));
    expect(read(await output(ISSUES, COLUMNS, "--json"))).toEqual(JSON.parse(JSON.stringify(ISSUES)));
    expect(read(await output(ISSUES, COLUMNS, "--json --sort number"))[0].body).toBe("three");
    expect(read(await output(ISSUES.slice(0, 2), COLUMNS, "--json --fields author,at --sort number"))).toEqual([
      { author: "bo", at: null },
      { author: "ada", at: "1970-01-01T00:00:00.000Z" },
    ]);
    expect(await run(ISSUES, COLUMNS, "--json --format table")).toMatchObject({ exitCode: 2, stdout: "" });
  });

  it("writes each kind of value as text", async () => {
    const row = { a: [["x"], { b: 1 }], o: { n: 2n }, u: new URL("https://example.com"), s: new Set([1, 2]), f: false };
    const cells = ['["x"],{"b":1}', '{"n":"2"}', "https://example.com/", "1,2", "false"];
    expect(await output([row], undefined, "--format tsv --no-header")).toBe(`${cells.join("\t")}\n`);
    expect(await output([row], undefined, "--no-header")).toBe(`${cells.join("  ")}\n`);
  });

  it("takes undeclared columns from what toJSON gives, and lets no option reach what it hides", async () => {
    class User {
      id = 1;
      passwordHash = "SEKRET";
      toJSON() {
        return { id: this.id, kind: "user" };
      }
    }
    const literal = {
      id: 2,
      passwordHash: "SEKRET",
      toJSON() {
        const { passwordHash: _hidden, ...shown } = this;
        return { ...shown, id: this.id * 10 };
      },
    };
    const rows = [new User(), literal];
    expect(await output(rows, undefined, "")).toBe("id  kind\n 1  user\n20\n");
    expect(await output(rows, undefined, "--format csv")).toBe("id,kind\r\n1,user\r\n20,\r\n");
    expect((await output(rows, undefined, "--json --sort -id")).match(/\d+/g)).toEqual(["20", "1"]);
    for (const line of ["--fields passwordHash", "--sort passwordHash", "--json --fields passwordHash"])
      expect(await run(rows, undefined, line)).toMatchObject({
        exitCode: 2,
        stdout: expect.not.stringContaining("SEKRET"),
      });
    expect(await output(rows.slice(0, 1), ["passwordHash"], "--no-header")).toBe("SEKRET\n");
  });

  it("has one column for rows that are no objects in JSON", async () => {
    const rows = [{ cents: 2, toJSON: () => "2 EUR" }, new URL("https://example.com")];
    expect(await output(rows, undefined, "--format tsv")).toBe("value\n2 EUR\nhttps://example.com/\n");
    expect(await output(rows, undefined, "--json --sort value")).toBe(await output(rows, undefined, "--json"));
  });

  it("keeps a spreadsheet from running text, in the header too", async () => {
    const values = ["=1+1", "+1", "-1+2", "@a", " =1", "\t1", "＝1", [-1, "=2"]];
    const rows = [...values, -5, -5n, "-5", "a=b"].map((value) => ({ "=h": value }));
    const cells = parse(await output(rows, undefined, "--format csv")).flat();
    expect(cells).toEqual(["'=h", ...values.map((value) => `'${value}`), "-5", "-5", "-5", "a=b"]);
  });

  it.each([
    ["x;=1+1", "x;'=1+1"],
    ["x; @a;-1+2;-5", "x;' @a;'-1+2;-5"],
    ['x;"=1"', `x;'"=1"`],
    ["=a\n+b\r\n\r\n-c\r=d", "'=a\n'+b\r\n\r\n'-c\r'=d"],
    ["a;b\nc=d;", "a;b\nc=d;"],
  ])("guards what follows a semicolon or a line break in %j", async (a, expected) => {
    expect(parse(await output([{ a }], undefined, "--format csv --no-header"))).toEqual([[expected]]);
  });

  it("guards a negative number after a semicolon if the next columns would make a call of it", async () => {
    const rows = ["0+SUM(1)", "7"].map((b) => ({ a: "x;-5", b }));
    expect(await output(rows, undefined, "--format csv --no-header")).toBe("x;'-5,0+SUM(1)\r\nx;-5,7\r\n");
  });

  it("gives CSV and TSV back whole to their readers", async () => {
    const text = fc.string({
      unit: fc.constantFrom("a", ",", '"', "\n", "\r", "\t", "\\", "n", " ", "\x1b[31m", "語"),
    });
    const cell = text.filter((value) => !/^[\t\r]/.test(value));
    const guarded = (value) => value.replace(/(?<=[\r\n])(?="*\t)/g, "'");
    const unescaped = (value) =>
      value.replace(/\\(.)/g, (_all, letter) => ({ t: "\t", n: "\n", r: "\r" })[letter] ?? letter);
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 2 }),
        fc.array(fc.tuple(cell, cell), { minLength: 1 }),
        async (count, pairs) => {
          const records = pairs.map((pair) => pair.slice(0, count));
          const rows = records.map((cells) => ({ ...cells }));
          expect(parse(await output(rows, undefined, "--format csv --no-header"), { skip_empty_lines: true })).toEqual(
            records.map((cells) => cells.map(guarded)),
          );
          const lines = (await output(rows, undefined, "--format tsv --no-header", { width: 5 }))
            .slice(0, -1)
            .split("\n");
          expect(lines.map((line) => line.split("\t").map(unescaped))).toEqual(records);
        },
      ),
      { seed: 7, numRuns: 60 },
    );
  });

  it.each(["table", "csv", "tsv"])("sends no control of a row to a terminal, as %s", async (format) => {
    const text = await output([{ a: "x\x1b]0;t\x07\x1b[2J\x9b1m\by" }], undefined, `--format ${format}`, {
      interactive: true,
    });
    expect(text).toMatch(/x.*y/);
    expect(["\x1b", "\x07", "\x9b", "\b"].filter((control) => text.includes(control))).toEqual([]);
  });

  it("has a message or a header for no rows", async () => {
    expect(await run([], COLUMNS)).toMatchObject({ exitCode: 0, stdout: "", stderr: "Nothing to list.\n" });
    expect(await run([], COLUMNS, "--format tsv")).toMatchObject({ stdout: "number\tTitle\tauthor\n", stderr: "" });
    expect(await output([], undefined, "--format csv")).toBe("");
    expect(await output([], undefined, "--format csv --fields a,b")).toBe("a,b\r\n");
  });

  it("takes the columns from the rows, and loses none in silence", async () => {
    const { stdout, stderr } = await run([{ a: 1 }, { a: 2, b: 3 }], undefined, "--format tsv");
    if (kind === "array") expect(stdout).toBe("a\tb\n1\t\n2\t3\n");
    else expect(stderr).toContain('the field "b" is left out');
    for (const option of ["--fields", "--sort"])
      expect(await run(ISSUES, undefined, `${option} titel`)).toMatchObject({
        exitCode: 2,
        stderr: expect.stringContaining("Did you mean 'title'?"),
      });
  });
});

it("refuses a typo before the handler runs, and lists the fields in help", async () => {
  const handler = vi.fn();
  const app = appOf(handler, COLUMNS);
  expect((await runCli(app, "list --fields number,titel")).stderr).toContain("Did you mean 'title'?");
  expect((await runCli(app, "list --sort -titel")).stderr).toMatch(/Did you mean .*'-title'/);
  expect(handler).not.toHaveBeenCalled();
  const { stdout } = await runCli(app, "list --help", { width: 200 });
  expect(stdout).toMatch(/--fields.*number, title, author, labels, at, body/);
  expect(stdout).not.toContain("-title");
  expect(stdout).toMatch(/^Options:\n *--fields/m);
});

it("leaves a name or a key that the route has to the route", async () => {
  const app = appOf(
    ({ format, sort }) => [{ format, sort }, { sort: "a" }],
    undefined,
    "list <sort> --format <format>",
  );
  expect((await runCli(app, "list z --format csv --sort sort")).stdout).toBe("format  sort\n        a\ncsv     z\n");
  expect((await runCli(app, "list z --format csv --json")).exitCode).toBe(0);
});

it("prints a stream's rows before it has ended, and keeps them when it fails", async () => {
  let terminal = new TestTerminal();
  const app = appOf(async function* () {
    yield { a: 1 };
    await expect.poll(() => terminal.output).toMatch(/a\s+1/);
    yield { a: 2 };
    throw new Error("lost");
  });
  for (const format of ["table", "csv"]) {
    terminal = new TestTerminal();
    const { stdout, stderr } = await runCli(app, `list --format ${format}`, { terminal });
    expect([stdout.match(/\w/g).join(""), stderr]).toEqual(["a12", expect.stringContaining("lost")]);
  }
});

it("starts anew for each command of the REPL", async () => {
  const input = "list --fields b --format tsv\nlist --format tsv\n";
  expect(
    (
      await runCli(
        appOf(() => [{ a: 1, b: 2 }]),
        "-i",
        { input },
      )
    ).stdout,
  ).toBe("b\n2\na\tb\n1\t2\n");
});

it("names an author's mistake", async () => {
  expect(() => listing(["a", { key: "a" }])).toThrow("the column 'a' twice");
  expect(() => listing([])).toThrow("not hidden");
  expect(
    (
      await runCli(
        appOf(() => "text"),
        "list",
      )
    ).stderr,
  ).toContain("an array or an async iterable");
  expect(
    (
      await runCli(
        appOf(() => ["a"]),
        "list",
      )
    ).stderr,
  ).toContain("must be an object, not a string");
});
