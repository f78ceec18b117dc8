import { PassThrough } from "node:stream";
import fc from "fast-check";
import {
  columns,
  createTerminal,
  panel,
  renderToString,
  rows,
  rule,
  streamTable,
  stripAnsi,
  style,
  table,
  visibleWidth,
} from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";

const linesOf = (widget, width) => renderToString(widget, { width }).split("\n");
const bare = (...headers) => table().border("none").addColumns(headers);

describe("a narrow table", () => {
  it("keeps words whole while a column can give way, and numbers always", () => {
    const word = fc.stringMatching(/^[a-z]{1,9}$/);
    const cell = fc.oneof(
      fc.integer(),
      fc.array(word, { minLength: 1, maxLength: 5 }).map((all) => all.join(" ")),
    );
    fc.assert(
      fc.property(fc.array(cell, { minLength: 1, maxLength: 5 }), fc.integer({ min: 1, max: 70 }), (cells, width) => {
        const widget = table()
          .hideHeaders()
          .addColumns(cells.map(() => ""))
          .addRow(...cells);
        const drawn = renderToString(widget, { width }).split(/[\s│]+/);
        const words = cells.map((one) => String(one).split(" "));
        const needed = words.reduce((total, all) => total + Math.max(...all.map(({ length }) => length)) + 3, 1);
        const kept = needed <= width ? words.flat() : cells.filter(Number.isInteger).map(String);
        expect(drawn).toEqual(expect.arrayContaining(kept));
        if (widget.measure().least <= width) expect(visibleWidth(linesOf(widget, width)[0])).toBeLessThanOrEqual(width);
      }),
      { seed: 14, numRuns: 500 },
    );
  });

  it.each(["  child", "    a b c d", "  春夏秋冬", style.red("   red text"), "x\n  second line", "   1234"])(
    "keeps the leading spaces of %j at every width",
    (cell) => {
      const widget = bare("", "").hideHeaders().addRow(cell, "some other words");
      const indented = stripAnsi(cell).match(/^ +./m)[0];
      for (let width = 1; width < 30; width++)
        expect(
          linesOf(widget, width)
            .map(stripAnsi)
            .filter((line) => line.startsWith(indented)),
          `${width}`,
        ).not.toEqual([]);
    },
  );

  it("splits the longest word first", () => {
    expect(linesOf(bare("State", "Link").addRow("Steady", "https://example.com"), 18)).toEqual([
      "State   Link      ",
      "Steady  https://ex",
      "        ample.com ",
    ]);
  });
});

it("gives a growing column what is left, and takes from it first", () => {
  const widget = bare("Name", { header: "Note", grow: true }).addRow("a b c", "d e f");
  expect([linesOf(widget, 16)[1], linesOf(widget, 11).slice(1)]).toEqual([
    "a b c  d e f    ",
    ["a b c  d e ", "       f   "],
  ]);
});

it("draws a title and a footer, also when rows come after them", () => {
  const widget = table().title("Disk").addColumns("Name", { header: "kB", align: "right" }).footer("All", 1000);
  renderToString(widget);
  expect(linesOf(widget.addRow("a", 1))).toEqual([
    "     Disk      ",
    "┌──────┬──────┐",
    "│ Name │   kB │",
    "├──────┼──────┤",
    "│ a    │    1 │",
    "├──────┼──────┤",
    "│ All  │ 1000 │",
    "└──────┴──────┘",
  ]);
  expect(renderToString(widget.footer("1 * file").border("markdown"))).toMatch(/^Disk\n\n\| Name.*\|\n\n1 \\\* file$/s);
});

it("makes headers bold only for an output with colour", () => {
  const widget = bare("A", { header: "B", headerColor: "red" }).headerColor("cyan");
  expect(new TestTerminal({ color: true }).render(widget).output).toBe(
    `${style.bold.cyan("A")}  ${style.bold.red("B")}\n`,
  );
  expect(renderToString(bare("A"))).toBe("A");
});

it("lays widgets out in columns and rows", () => {
  const widget = columns([panel("a"), rows(["one", rule().width(4)]), "last"]);
  expect(linesOf(widget, 40)).toEqual(["╭───╮  one   last", "│ a │  ────", "╰───╯"]);
  expect(linesOf(widget, 12)).toEqual(["╭───╮  one", "│ a │  ────", "╰───╯", "last"]);
  expect(
    linesOf(
      columns([panel("a"), panel("b")])
        .gap(1)
        .expand(),
      15,
    )[0],
  ).toBe("╭─────╮ ╭─────╮");
  expect([renderToString(columns([])), linesOf(columns(["a long text", "b"]), 6)]).toEqual([
    "",
    ["a long", "text", "b"],
  ]);
});

describe("streamTable", () => {
  it("prints a row before the next has come, and loses nothing that is wider or new", async () => {
    const terminal = new TestTerminal({ width: 30 });
    async function* source() {
      yield { id: 1, name: "short" };
      await terminal.waitForOutput("short");
      yield { id: 2, name: "a longer" };
      yield { id: 1000, name: "x" };
      yield { id: 3, note: "new" };
      throw new Error("broken");
    }
    await expect(streamTable(terminal, source())).rejects.toThrow("broken");
    expect(terminal.outputLines).toEqual([
      "┌────┬───────┐",
      "│ id │ name  │",
      "├────┼───────┤",
      "│  1 │ short │",
      "├────┼──────────┤",
      "│  2 │ a longer │",
      "├──────┼──────────┤",
      "│ 1000 │ x        │",
      "└──────┴──────────┘",
      "┌──────┬──────────┬──────┐",
      "│   id │ name     │ note │",
      "├──────┼──────────┼──────┤",
      "│    3 │          │ new  │",
      "└──────┴──────────┴──────┘",
    ]);
  });

  it("wraps later text once the window is full, and takes room back for a word", async () => {
    const terminal = new TestTerminal({ width: 20 });
    const later = [
      ["one two three four five", "b"],
      ["a", "Terminating"],
    ];
    await streamTable(terminal, [...Array(100).fill(["a", "b"]), ...later], { border: "none" });
    expect(terminal.outputLines.slice(100).map((line) => line.trimEnd())).toEqual([
      "one two three      b",
      "four five",
      "a        Terminating",
    ]);
  });

  it("takes room back for a row that would fit", async () => {
    const terminal = new TestTerminal({ width: 20 });
    const later = [
      ["one two three four five", "b"],
      ["hi", "x y z w v"],
    ];
    await streamTable(terminal, [...Array(100).fill(["a", "b"]), ...later], { border: "none" });
    expect(terminal.outputLines.at(-1)).toBe("hi         x y z w v");
  });

  it("widens no column of a pipe for a cell's leading spaces", async () => {
    const stdout = new PassThrough();
    const rows = [...Array(100).fill(["a", "b"]), ["    child", "b"], ["a", "b"]];
    await streamTable(createTerminal({ stdout, env: {} }), rows, { border: "none" });
    expect(String(stdout.read())).toMatch(/\n {4}child {2}b\na {2}b\n$/);
  });

  it("takes columns for arrays and objects, and prints nothing for nothing", async () => {
    const terminal = new TestTerminal();
    await streamTable(terminal, []);
    const options = { border: "none", columns: ["n", { header: "Name", key: "name" }] };
    await streamTable(terminal, [[1, "a"], { name: "b\x1b[2J", n: 2, other: 0 }], options);
    expect(terminal.outputLines).toEqual(["n  Name", "1  a   ", "2  b   "]);
  });
});

it("says its text for no rows in place of the table, until a row comes", () => {
  const stock = table().title("Stock").addColumns("Item").footer("All").whenEmpty("No *items*\x1b[2J yet");
  expect(renderToString(stock)).toBe("No *items* yet");
  expect(renderToString(panel(stock), { width: 14 }).split("\n").slice(1, -1)).toEqual([
    "│ No *items* │",
    "│ yet        │",
  ]);
  expect(renderToString(stock.border("markdown"))).toBe("No \\*items\\* yet");
  expect(renderToString(stock.addRow("Rice"))).toMatch(/^Stock.*Rice/s);
  expect(renderToString(table([]).whenEmpty("Nothing"))).toBe("Nothing");
});
