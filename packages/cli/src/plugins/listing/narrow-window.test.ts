import fc from "fast-check";
import { createApp } from "njia";
import { listing } from "njia/listing";
import { details, visibleWidth } from "njia/terminal";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

const ROWS = [
  { id: "dpl_8f3a9c21", state: "ready", url: "https://shop.example.com/a", age: "2d" },
  { id: "dpl_77b1e0d4", state: "failed", url: "https://shop.example.com/b", age: "5h" },
];
const COLUMNS = ["id", { key: "state", optional: true }, "url", { key: "age", optional: true }];

async function* streamOf(rows) {
  yield* rows;
}

function run(rows, columns, width, line = "list", interactive = true) {
  const app = createApp({ name: "app" });
  for (const pattern of ["list", "own --format? <format>"])
    app
      .map(pattern)
      .withHandler(() => rows)
      .withView(listing(columns));
  return runCli(app, line, { width, interactive, color: false });
}

it.each([
  [53, "id state url age", ""],
  [52, "id state url", "Left out to fit: age. --format wide shows all.\n"],
  [40, "id url", "Left out to fit: state, age.\n"],
])("leaves optional columns out from the right, in %i cells", async (width, header, note) => {
  for (const rows of [ROWS, streamOf(ROWS)]) {
    const { stdout, stderr } = await run(rows, COLUMNS, width);
    expect([stdout.split("\n")[0].replace(/ +/g, " "), stderr]).toEqual([header, note]);
  }
});

it("names no option that the route has for itself", async () => {
  expect((await run(ROWS, COLUMNS, 52, "own")).stderr).toBe("Left out to fit: age.\n");
});

it("shows rows as details if that is not enough, or if --fields names the columns", async () => {
  const expected = ROWS.map(
    ({ id, state, url, age }) => `id:     ${id}\nstate:  ${state}\nurl:    ${url}\nage:    ${age}\n`,
  );
  for (const result of [run(ROWS, COLUMNS, 39), run(ROWS, COLUMNS, 52, "list --fields id,state,url,age")])
    expect(await result).toMatchObject({ stdout: expected.join("\n"), stderr: "" });
});

it("lets a column's truncate and maxWidth count, in the table and in details", async () => {
  const columns = ["id", { key: "url", truncate: true }, { key: "state", maxWidth: 3 }];
  expect((await run([ROWS[0]], columns, 30)).stdout).toBe(
    "id            url          sta\n                           te\ndpl_8f3a9c21  https://sh…  rea\n                           dy\n",
  );
  expect((await run([ROWS[0]], columns, 22)).stdout).toBe(
    "id:     dpl_8f3a9c21\nurl:    https://shop.…\nstate:  rea\n        dy\n",
  );
});

it.each(["list", "list --no-header"])("keeps a value of %s within its maxWidth at every width", async (line) => {
  const rows = [{ identifier: "dpl_8f3a9c21_8f3a9c21", note: `${"x".repeat(24)} ${"xxx ".repeat(12)}x` }];
  for (const maxWidth of [8, 18, 30]) {
    for (let width = 20; width <= 60; width++) {
      const { stdout } = await run(rows, ["identifier", { key: "note", maxWidth }], width, line);
      const lines = stdout.match(/x(?:[x ]*x)?/g);
      expect(lines.join("").replaceAll(" ", "")).toBe("x".repeat(61));
      expect(Math.max(...lines.map((line) => line.length)), stdout).toBeLessThanOrEqual(maxWidth);
    }
  }
});

it("does not squeeze wide characters into a few cells", async () => {
  const rows = [{ id: "dpl_8f3a9c21", title: "起動がとても遅い" }];
  expect((await run(rows, undefined, 24)).stdout).toBe("id:     dpl_8f3a9c21\ntitle:  起動がとても遅い\n");
});

it("gives a pipe every column", async () => {
  const { stdout, stderr } = await run(ROWS, COLUMNS, 30, "list", false);
  expect([stdout.split("\n")[0], stderr]).toEqual([expect.stringMatching(/^id +state +url +age$/), ""]);
});

it("widens a stream's column, and shows a late row that cannot fit as details", async () => {
  const first = Array(100).fill({ pod: "a", state: "Running" });
  const later = [{ pod: "b", state: "Terminating" }, { pod: "c".repeat(20), state: "Terminating" }, first[0]];
  const { stdout } = await run(streamOf([...first, ...later]), undefined, 30);
  expect(stdout.split("\n").slice(101)).toEqual([
    ...["b    Terminating", ""],
    ...[`pod:    ${"c".repeat(20)}`, "state:  Terminating", ""],
    ...["a    Running", ""],
  ]);
});

it("loses no text and splits no word that fits the window, at every width", async () => {
  const word = fc.oneof(fc.stringMatching(/^[a-z]{1,8}$/), fc.stringMatching(/^[a-z]{12,40}$/, { size: "large" }));
  const cell = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(" "));
  const rowsOf = fc.array(fc.record({ A: cell, B: cell, C: cell, D: cell }), { minLength: 1, maxLength: 3 });
  const flags = fc.array(fc.boolean(), { minLength: 4, maxLength: 4 });
  const letters = (text) => [...text.replace(/[^a-z]/g, "")].sort().join("");
  await fc.assert(
    fc.asyncProperty(rowsOf, flags, fc.constantFrom("array", "stream", "late"), async (rows, optional, kind) => {
      const columns = [..."ABCD"].map((key, at) => ({ key, optional: optional[at] }));
      const all = kind === "late" ? [...Array(100).fill({ A: "1" }), ...rows] : rows;
      for (let width = 20; width <= 120; width++) {
        const { stdout, stderr } = await run(kind === "array" ? all : streamOf(all), columns, width);
        const leftOut = /: (.*?)\..*\n$/.exec(stderr)?.[1].split(", ") ?? [];
        expect(columns.filter(({ key, optional }) => !optional && leftOut.includes(key))).toEqual([]);
        const words = rows.flatMap((row) =>
          Object.entries(row).flatMap(([key, text]) => (leftOut.includes(key) ? [] : text.split(" "))),
        );
        expect(Math.max(...stdout.split("\n").map(visibleWidth))).toBeLessThanOrEqual(width);
        // A column that a late row has driven out was shown in the rows before.
        const mayHaveMore = kind === "late" && leftOut.length > 0;
        if (mayHaveMore) expect(letters(stdout).length).toBeGreaterThanOrEqual(words.join("").length);
        else expect(letters(stdout)).toBe(letters(words.join("")));
        expect(stdout.split(/\s+/)).toEqual(expect.arrayContaining(words.filter(({ length }) => length <= width)));
      }
    }),
    { seed: 42, numRuns: 15 },
  );
});

it("leaves an optional column out for a late row, under a new header", async () => {
  const rows = [...Array(100).fill({ pod: "a", node: "eu-west-1a" }), { pod: "c".repeat(22), node: "eu-west-1a" }];
  const { stdout, stderr } = await run(streamOf(rows), ["pod", { key: "node", optional: true }], 30);
  expect([stdout.split("\n").slice(101), stderr]).toEqual([
    ["", "pod", "c".repeat(22), ""],
    "Left out to fit: node.\n",
  ]);
});

it("widens a stream's column as wide too", async () => {
  const rows = [...Array(100).fill({ a: "x", b: "y" }), { a: "longer", b: "y" }, { a: "x", b: "y" }];
  expect((await run(streamOf(rows), undefined, 5, "list --format wide")).stdout).toMatch(/longer {2}y\nx {7}y\n$/);
});

it("keeps whole the words of an object, a list or a widget in a cell", async () => {
  const image = "registry.example.com/team/web:1.4";
  for (const spec of [{ node: "eu-1", image }, [image, image], details({ image })]) {
    const { stdout } = await run([{ id: "dpl_8f3a9c21", spec }], undefined, 44);
    expect(stdout.split(/[\s,]+/)).toContain(image);
  }
});

it("adds no label under --no-header, or to a lone column", async () => {
  expect((await run(ROWS, COLUMNS, 30, "list --fields id,url --no-header")).stdout).toBe(
    ROWS.map(({ id, url }) => `${id}\n${url}\n`).join("\n"),
  );
  expect((await run(ROWS, COLUMNS, 20, "list --fields url")).stdout).not.toContain("url:");
});

it("wraps a value of details once, and keeps its column's colour", async () => {
  const rows = [{ id: "x".repeat(31), note: "one two three four five six seven eight nine ten" }];
  const app = createApp({ name: "app" });
  app
    .map("")
    .withHandler(() => rows)
    .withView(
      listing([
        { key: "id", color: "green" },
        { key: "note", maxWidth: 40 },
      ]),
    );
  const { stdout } = await runCli(app, "", { width: 34, interactive: true, color: true });
  expect(stdout).toContain(`\x1b[32m${rows[0].id}\x1b[39m`);
  expect(stdout).toContain("five six\n       seven eight nine ten\n");
});

it.each([
  ["in a pipe", 80, false],
  ["as a table", 80, true],
  ["as details", 20, true],
])("shows a streamed row as it was when it came, %s", async (_name, width, interactive) => {
  async function* changing() {
    const progress = { done: 0 };
    while (progress.done++ < 3) yield { id: "dpl_8f3a9c21", progress };
  }
  const { stdout } = await run(changing(), undefined, width, "list", interactive);
  expect(Array.from(stdout.matchAll(/done\D+(\d)/g), ([, done]) => done)).toEqual(["1", "2", "3"]);
});

it("ends a stream at a row that cannot be shown, after the rows before it", async () => {
  let isClosed = false;
  async function* failing() {
    const circle = {};
    circle.self = circle;
    try {
      yield { cell: "good" };
      yield { cell: circle };
      await new Promise(() => {});
    } finally {
      isClosed = true;
    }
  }
  const { exitCode, stdout } = await run(failing(), undefined, 80);
  expect([exitCode, stdout, isClosed]).toEqual([1, "cell\ngood\n", true]);
});
