import fc from "fast-check";
import { details, panel, renderToString, stripAnsi, table, visibleWidth } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { expect, it } from "vitest";

const linesOf = (value, width) => renderToString(details(value), { width }).split("\n");
const POD = {
  name: "web-7d9f8",
  labels: ["app", "tier"],
  spec: { node: "eu-1", containers: [{ name: "web", image: "registry.example.com/team/web:1.4" }] },
};

it("lines up the values of each object, and indents what it holds", () => {
  expect(linesOf(POD)).toEqual([
    "name:    web-7d9f8",
    "labels:  app, tier",
    "spec:",
    "  node:  eu-1",
    "  containers:",
    "    - name:   web",
    "      image:  registry.example.com/team/web:1.4",
  ]);
});

it("wraps a value below itself, and in a narrower window below its label", () => {
  const issue = { title: "one two three four five six" };
  expect(linesOf(issue, 22)).toEqual(["title:  one two three", "        four five six"]);
  expect(linesOf(issue, 16)).toEqual(["title:", "  one two three", "  four five six"]);
  expect(linesOf(POD, 42).slice(-2)).toEqual(["      image:", "        registry.example.com/team/web:1.4"]);
});

it("reads values as cells, and shows lists of lists and of objects by dashes", () => {
  const value = { at: new Date(0), no: null, bad: new Date(Number.NaN), big: 1n, none: {}, tags: new Set(["a", "b"]) };
  expect(linesOf({ ...value, run() {}, map: new Map([["k", [[1, 2], [{ a: 1, b: 2 }], "x"]]]) })).toEqual([
    "at:    1970-01-01T00:00:00.000Z",
    "no:",
    "bad:",
    "big:   1",
    "none:  {}",
    "tags:  a, b",
    "map:",
    "  k:",
    "    - 1, 2",
    "    - - a:  1",
    "        b:  2",
    "    - x",
  ]);
});

it("obeys toJSON at each level", () => {
  const user = { hash: "SEKRET", toJSON: () => ({ name: "ada" }) };
  expect(linesOf(user)).toEqual(["name:  ada"]);
  expect(linesOf({ users: [user], links: [new URL("https://example.com")] })).toEqual([
    "users:",
    "  - name:  ada",
    "links:  https://example.com/",
  ]);
});

it("marks a circle, and not an object that is only met twice", () => {
  const shared = { id: 1 };
  const ring = { one: shared, all: [shared] };
  ring.all.push(ring, ring.all);
  expect(linesOf(ring)).toEqual(["one:", "  id:  1", "all:", "  - id:  1", "  - [circular]", "  - [circular]"]);
});

it("refuses nesting past the widgets' limit", () => {
  const deep = (levels) => Array.from({ length: levels }).reduce((inner) => ({ inner }), 1);
  expect(linesOf(deep(150))).toHaveLength(150);
  expect(() => linesOf(deep(100_000))).toThrow("nested more than 200 levels");
});

it("keeps keys and values text", () => {
  expect(linesOf({ "a\x1b[2J\nb": "x\x1b]0;t\x07\ry: z" })).toEqual(["a b:  x", "      y: z"]);
});

it("holds a widget, nests in a panel, and wraps nothing in a pipe", () => {
  const ports = table([{ port: 80 }]).border("none");
  expect(linesOf({ ports })).toEqual(["ports:  port", "          80"]);
  const long = "word ".repeat(40).trim();
  expect(renderToString(panel(details({ long })))).toContain(`│ long:  ${long} │`);
  const framed = renderToString(panel(details(POD)), { width: 30 }).split("\n");
  expect(framed.map(visibleWidth)).toEqual(framed.map(() => 30));
});

it("has bold labels only where there is colour", () => {
  const [plain, colored] = [false, true].map((color) => new TestTerminal({ color }).render(details({ a: 1 })).output);
  expect([plain, colored]).toEqual(["a:  1\n", "\x1b[1ma:\x1b[22m  1\n"]);
  expect(stripAnsi(colored)).toBe(plain);
});

it("loses no text, splits no word that fits, and keeps each label at its depth, at every width", () => {
  const text = fc.array(fc.stringMatching(/^[a-z]{1,30}$/), { minLength: 1, maxLength: 6 });
  const key = fc.stringMatching(/^[A-Z]{1,12}$/);
  const objectOf = (value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 3 });
  const leaf = text.map((words) => words.join(" "));
  const tree = objectOf(fc.oneof(leaf, objectOf(fc.oneof(leaf, objectOf(leaf)))));
  const walk = (object, depth) =>
    Object.entries(object).flatMap(([name, value]) =>
      typeof value === "string" ? { name, depth, value } : [{ name, depth, value: "" }, ...walk(value, depth + 2)],
    );
  fc.assert(
    fc.property(tree, (object) => {
      const all = walk(object, 0);
      for (let width = 20; width <= 120; width++) {
        const lines = linesOf(object, width);
        const words = lines.join(" ").split(/ +/);
        expect(Math.max(...lines.map(visibleWidth))).toBeLessThanOrEqual(width);
        expect(words.join("")).toBe(all.map(({ name, value }) => `${name}:${value.replaceAll(" ", "")}`).join(""));
        expect(lines.flatMap((line) => /^ *[A-Z]+/.exec(line) ?? [])).toEqual(
          all.map(({ name, depth }) => " ".repeat(depth) + name),
        );
        const fitting = all.flatMap(({ value, depth }) =>
          value.split(" ").filter((word) => word && word.length + depth <= width),
        );
        expect(words).toEqual(expect.arrayContaining(fitting));
      }
    }),
    { seed: 42, numRuns: 25 },
  );
});

it("lines no value up with a label that would leave it no room", () => {
  const long = "app.kubernetes.io/managed-by-something";
  for (const width of [41, 42, 44])
    expect(linesOf({ app: "web-7d9f8", [long]: "helm" }, width)[0]).toBe("app:  web-7d9f8");
});

it("indents wide characters below their label, and shows no function of a list", () => {
  expect(linesOf({ message: "起動".repeat(7), list: [1, () => 2, 3] }, 20)).toEqual([
    ...["message:", `  ${"起動".repeat(4)}起`, `  動${"起動".repeat(2)}`],
    "list:  1, , 3",
  ]);
});
