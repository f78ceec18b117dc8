import fc from "fast-check";
import { link, panel, renderToString, rule, stripAnsi, style, table, tree } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import stringWidth from "string-width";
import { describe, expect, it } from "vitest";
import { expectClosed, mixedText } from "../text/mixed-text.fixture.js";

const lines = (widget, width) => renderToString(widget, { width }).split("\n");
const people = () => table().addColumn("Name").addColumn("Note").addRow("Ana", "likes long walks");

it("draws the defaults", () => {
  const terminal = new TestTerminal({ width: 24 })
    .writePanel("Important message", "Notice")
    .writeRule("Section")
    .writeTable((t) => t.addColumn("Name").addColumn("Value", "right").addRow("CPU", "45%"));
  expect(terminal.outputLines).toEqual([
    "╭─ Notice ─────────────╮",
    "│ Important message    │",
    "╰──────────────────────╯",
    "─────── Section ────────",
    "┌──────┬───────┐",
    "│ Name │ Value │",
    "├──────┼───────┤",
    "│ CPU  │   45% │",
    "└──────┴───────┘",
  ]);
});

describe("panel", () => {
  it.each([
    [
      panel("a", "H").border("doubled").padding(2, 1).width(9),
      ["╔═ H ═══╗", "║       ║", "║  a    ║", "║       ║", "╚═══════╝"],
    ],
    [panel("one two three").border("ascii").wordWrap(false), ["+----------+", "| one two… |", "+----------+"]],
    [panel("a", "A long header").border("heavy"), ["┏━ A lon… ━┓", "┃ a        ┃", "┗━━━━━━━━━━┛"]],
    [panel("a", "H").border("none").width(4), [" H  ", " a  "]],
    [panel(rule("x").style("heavy")).border("square"), ["┌──────────┐", "│ ━━ x ━━━ │", "└──────────┘"]],
  ])("draws its options (%#)", (widget, expected) => expect(lines(widget, 12)).toEqual(expected));

  it("keeps a colour out of its border", () => {
    expect(lines(panel("\x1b[31ma\nb").borderColor("cyan"), 5)[2]).toBe(
      "\x1b[36m│\x1b[39m \x1b[31mb\x1b[39m \x1b[36m│\x1b[39m",
    );
  });

  it("names the borders when given an unknown one", () => {
    expect(() => panel().border("double")).toThrow('unknown border "double": use rounded, square, doubled');
  });
});

describe("table", () => {
  it.each([
    ["wraps the widest column", people(), 20, ["│ Ana  │ likes     │", "│      │ long      │", "│      │ walks     │"]],
    ["cuts under shrink", people().shrink(), 20, ["│ Ana  │ likes lo… │"]],
    ["fills under expand", people().expand(), 31, ["│ Ana    │ likes long walks   │"]],
    [
      "separates rows",
      people().addRow("Bo").rowSeparators(),
      80,
      ["│ Ana  │ likes long walks │", "├──────┼──────────────────┤", "│ Bo   │                  │"],
    ],
    [
      "keeps column limits",
      table()
        .addColumn({ header: "", minWidth: 5, align: "center" })
        .addColumn({ header: "", maxWidth: 5, truncate: "middle" })
        .addRow("a", "abcdefgh"),
      80,
      ["│   a   │ ab…gh │"],
    ],
    [
      "takes any value",
      table().addColumn("").addColumn("").addColumn("").addRow(null, "a\r\nb\tc", { n: 1n }),
      80,
      ["│   │ a     │ { n: 1n } │", "│   │ b   c │           │"],
    ],
    [
      "comes from objects",
      table([
        { a: "x", size: 1 },
        { size: 20, at: new Date(0) },
      ]),
      80,
      ["│ x │    1 │                          │", "│   │   20 │ 1970-01-01T00:00:00.000Z │"],
    ],
    ["gives up padding before it overflows", table().addColumn("a").addColumn("b").addRow("春", "c"), 6, ["│春│c│"]],
  ])("%s", (_name, widget, width, body) => expect(lines(widget, width).slice(3, -1)).toEqual(body));

  it("goes without border and headers", () => {
    expect(lines(people().border("none").hideHeaders(), 80)).toEqual(["Ana  likes long walks"]);
  });

  it("colours a column's cells, but not its header", () => {
    const [, header, , cell] = lines(table().addColumn({ header: "h", color: "red" }).addRow("c"), 80);
    expect([header, cell]).toEqual(["│ h │", "│ \x1b[31mc\x1b[39m │"]);
  });

  it("writes Markdown in which text stays text", () => {
    const widget = table().border("markdown").addColumn("a_b").addColumn("n", "right").addRow("x|<i>\n*y*", 1);
    expect(lines(widget, 5)).toEqual([
      "| a_b               | n |",
      "|-------------------|--:|",
      "| x\\|\\<i\\><br>\\*y\\* | 1 |",
    ]);
  });

  it("refuses a row that is longer than the columns", () => {
    expect(() => people().addRow(1, 2, 3)).toThrow("row 2 has 3 cells, but the table has 2 columns");
  });

  it("stays whole without a width, also inside a panel, while text wraps at 80", () => {
    const long = "word ".repeat(40).trim();
    const wide = table().addColumn({ header: "h", maxWidth: 10 }).addRow(long).shrink();
    expect(renderToString(wide)).toContain(long);
    expect(renderToString(panel(table().addColumn("h").addRow(long)))).toContain(long);
    expect(
      renderToString(panel(long))
        .split("\n")
        .map((line) => line.length),
    ).toEqual([80, 80, 80, 80, 80]);
  });

  it("draws 200,000 rows", () => {
    const rows = Array.from({ length: 200_000 }, (_, index) => [index]);
    expect(table().addColumn("n").addRows(rows).render(80)).toHaveLength(200_004);
    expect(table(rows.map(([n]) => ({ n }))).render(80)).toHaveLength(200_004);
  });
});

describe("tree", () => {
  it("draws branches, and guides beside a wrapped label", () => {
    const widget = tree("root").add(tree("a").add("one two")).add("b");
    expect(lines(widget, 12).map((line) => line.trimEnd())).toEqual([
      "root",
      "├── a",
      "│   └── one",
      "│       two",
      "└── b",
    ]);
  });

  it("refuses to contain itself", () => {
    const root = tree("root");
    expect(() => root.add(tree("a").add(root)).render(80)).toThrow("cannot contain itself");
  });
});

it("measures each level of a deep nest once", () => {
  let calls = 0;
  let nest = { measure: () => ({ least: ++calls && 1, natural: 1 }), render: () => ["x"] };
  for (let level = 0; level < 5; level++) nest = panel(tree(table().addColumn("").addRow(nest)));
  nest.measure();
  expect(calls).toBe(1);
});

it("nests a user's widget, and holds it to the width", () => {
  const bar = { measure: () => ({ least: 1, natural: 3 }), render: (width) => [`\x1b[2J${"#".repeat(width + 1)}`] };
  expect(lines(panel(bar), 7)).toEqual(["╭─────╮", "│ ### │", "│ #   │", "╰─────╯"]);
});

describe("any widget", () => {
  const borders = fc.constantFrom("rounded", "heavy", "ascii", "none");
  const { widget } = fc.letrec((tie) => {
    const child = fc.oneof({ maxDepth: 2 }, mixedText, mixedText, tie("widget"));
    return {
      widget: fc.oneof(
        fc
          .tuple(child, mixedText, borders, fc.nat(3), fc.boolean())
          .map(([content, header, border, padding, wraps]) =>
            panel(content, header).border(border).borderColor("cyan").padding(padding, 1).wordWrap(wraps),
          ),
        mixedText.map(rule),
        fc.tuple(child, child, child).map(([root, branch, leaf]) => tree(root).add(tree(branch).add(leaf))),
        fc
          .tuple(
            mixedText,
            fc.array(fc.array(child, { maxLength: 3 }), { maxLength: 2 }),
            borders,
            fc.boolean(),
            fc.boolean(),
          )
          .map(([header, rows, border, shrinks, expands]) =>
            table()
              .addColumn(header)
              .addColumn({ header: "b", align: "right", maxWidth: 9 })
              .addColumn("c", "center")
              .addRows(rows)
              .border(border)
              .shrink(shrinks)
              .expand(expands),
          ),
      ),
    };
  });

  it("has equally wide, closed lines that fit whenever they can", () => {
    fc.assert(
      fc.property(widget, fc.integer({ min: 1, max: 120 }), (subject, width) => {
        const drawn = subject.render(width);
        expect(new Set(drawn.map((line) => stringWidth(line))).size).toBe(1);
        expect(stringWidth(drawn[0])).toBeLessThanOrEqual(Math.max(width, subject.measure().least));
        for (const line of drawn) expectClosed(line);
      }),
      { seed: 7, numRuns: 600 },
    );
  });

  it("loses no visible character of what it wraps", () => {
    const letters = (text) => [...stripAnsi(text).replace(/[\s|+-]/g, "")].sort();
    fc.assert(
      fc.property(mixedText, mixedText, fc.integer({ min: 1, max: 120 }), (left, right, width) => {
        const subject = panel(table().border("ascii").addColumn("").addColumn("").addRow(left, right)).border("ascii");
        expect(letters(renderToString(subject, { width }))).toEqual(letters(left + right));
      }),
      { seed: 8, numRuns: 400 },
    );
  });

  it.each([0, 1, 2, 3, 4, 5, -1, 2.5, Number.NaN])("draws at width %d", (width) => {
    for (const subject of [
      panel("春 a", "h"),
      people(),
      people().shrink().expand(),
      rule("title"),
      tree("a").add("春"),
      table().addColumn(""),
    ]) {
      expect(new Set(lines(subject, width).map((line) => stringWidth(line))).size).toBe(1);
    }
  });

  it.each(["\x1b[2J", "\x1b]52;c;aGk=\x07", "\x1b]0;title\x1b\\", "\x9b2J", "\x1bc", "\x1b[>4;2m"])(
    "makes %j harmless",
    (attack) => {
      const text = `a${attack}b`;
      const subjects = [
        panel(text, text),
        rule(text),
        tree(text).add(text),
        table().addColumn(text).addRow(text),
        table([{ [text]: text }]).border("markdown"),
        panel(link("https://a.example", text)),
      ];
      for (const subject of subjects) {
        const drawn = renderToString(subject, { width: 30 }).replace(/\x1b\]8;;(https:\/\/a\.example)?\x1b\\/g, "");
        expect(drawn).toContain("ab");
        expect(drawn).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f]/);
      }
    },
  );

  it("keeps colours and links", () => {
    const cell = link("https://a.example", style.red("x"));
    expect(renderToString(table().addColumn("").addRow(cell))).toContain(cell);
  });
});
