import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { FORMATS } from "../../formats/index.js";
import { toData, toSettings } from "../../settings-tree.js";
import { changeText, formatOf } from "./change-text.js";
import { Draft, Unchangeable } from "./draft.js";

const formats = {};
for (const name of ["json", "yaml", "toml"]) formats[name] = await formatOf(FORMATS.get(`.${name}`));

const stepsOf = (path) =>
  path.map((key) => ({ key: String(key), listSize: typeof key === "number" ? key + 1 : undefined }));

function changed(name, text, path, value) {
  const draft = new Draft(text);
  changeText(draft, formats[name], stepsOf(path), value);
  return draft.exact;
}

describe.each([
  [
    "json",
    [
      ["", "a.b", 1, '{\n  "a": {\n    "b": 1\n  }\n}\n'],
      ["// mine\n{}", "a", 1, '// mine\n{\n  "a": 1\n}'],
      ['{\n\t"a": 1 // one\n}', "b.c", 2, '{\n\t"a": 1, // one\n\t"b": {\n\t\t"c": 2\n\t}\n}'],
      ['{\n  "a": 1,\n  // end\n}', "b", 2, '{\n  "a": 1,\n  "b": 2,\n  // end\n}'],
      ['{ "a" : /* c */ 1.0 , "b": 1.50 }', "a", "x", '{ "a" : /* c */ "x" , "b": 1.50 }'],
      ['{\n  "a": 1, // one\n  // two\n  "b": 2\n}', "b", undefined, '{\n  "a": 1 // one\n  // two\n}'],
      ['{ "a": 1, "b": 2 }', "a", undefined, '{ "b": 2 }'],
      ['{ "a": 1\n, "b": 2\n}', "a", undefined, '{ "b": 2\n}'],
      ['{ "a": [1, 2] }', "a.2", 3, '{ "a": [1, 2, 3] }'],
    ],
  ],
  [
    "yaml",
    [
      ["# mine", "a.b", "no", '# mine\na:\n  b: "no"'],
      ["a:\n    b: 'x'  # note\n", "a.b", "it's", "a:\n    b: 'it''s'  # note\n"],
      ["a:\n    b: 1\n\n# end\n", "a.c.d", [1], "a:\n    b: 1\n    c:\n        d:\n            - 1\n\n# end\n"],
      ["a: # group\n  # b: 1\nz: 1\n", "a.b", 2, "a: # group\n  b: 2\n  # b: 1\nz: 1\n"],
      ["a: | # key\n  one\n  two\n# next\nb: 1\n", "a", "x\ny", 'a: "x\\ny" # key\n# next\nb: 1\n'],
      ["a:\n- 1\n- 2\nb: 1\n", "a", [3], "a:\n- 3\nb: 1\n"],
      ["l:\n  - a # A\n  # B\n  - b\n", "l", ["a", "b", "c"], "l:\n  - a # A\n  # B\n  - b\n  - c\n"],
      ["l:\n  - a # A\n  - b\n  - c\n", "l", ["a"], "l:\n  - a # A\n"],
      ["a:\n  b: 1\n\n  # c: 2\n# end\n", "d.e", 3, "a:\n  b: 1\n\n  # c: 2\nd:\n  e: 3\n# end\n"],
      ["a: &n !Ref x\n", "a", 1, "a: &n 1\n"],
      ["a: { b: 1, c }\n", "a.c", "x, y", 'a: { b: 1, c: "x, y" }\n'],
      ["a:\n  # about b\n  b: 1\nc: 2\n", "a.b", undefined, "a: {}\n  # about b\nc: 2\n"],
      ["a: {}\n", "a.b", 1, "a:\n  b: 1\n"],
      ["l:\n  - a: 1\n    b: 2\n", "l.0.a", undefined, "l:\n  - b: 2\n"],
      ["---\na: 1\n---\n# end\n", "b", 2, "---\na: 1\nb: 2\n---\n# end\n"],
      ["x: &x { p: 1 }\na:\n  <<: *x\n", "a.p", 2, "x: &x { p: 1 }\na:\n  <<: *x\n  p: 2\n"],
      ["x: &x { p: 1 }\na:\n  <<: *x\n  p: 2\n", "a.p", undefined, "x: &x { p: 1 }\na:\n  <<: *x\n"],
    ],
  ],
  [
    "toml",
    [
      ["a = { b.c = 1, d = 2 }", "a", { b: {} }, "a = { b = {} }"],
      ["[[l]]\na = 1\n[l.b]\n[[l]]\na = 2\n", "l.0", {}, "[[l]]\n[[l]]\na = 2\n"],
      ["a = 0", "a", 1, "a = 1"],
      ["", "a.b", 1, "[a]\nb = 1\n"],
      ["[a]\n  b = 'x' # note\n\n[c]\n", "a.b", "C:\\y", "[a]\n  b = 'C:\\y' # note\n\n[c]\n"],
      ["[a]\n  b = 1\n\n# about c\n[c]\n", "a.d", true, "[a]\n  b = 1\n  d = true\n\n# about c\n[c]\n"],
      ["# file\n\n# about a\n[a]\n", "p", "w", '# file\n\np = "w"\n\n# about a\n[a]\n'],
      ["a.b = 1\nz = 1\n", "a.c", 2, "a.b = 1\na.c = 2\nz = 1\n"],
      ["a = { b = 1 }\n", "a.c.d", 2, "a = { b = 1, c.d = 2 }\n"],
      ["[[l]]\na = 1\n", "l.1.a", 2, "[[l]]\na = 1\n\n[[l]]\na = 2\n"],
      ["[a]\nb = 1\n# keep\n[a.c]\nd = 2\n[e]\n", "a", undefined, "# keep\n[e]\n"],
      ["a = [\n  1, # one\n  2,\n]\n", "a.1", undefined, "a = [\n  1, # one\n]\n"],
    ],
  ],
])("%s", (name, cases) => {
  it.each(cases)("changes in %j the key %s to %j, with any line end", (text, key, value, expected) => {
    const path = key.split(".").map((word) => (/^\d$/.test(word) ? Number(word) : word));
    for (const end of text.includes("\n") ? ["\n", "\r\n", "\r"] : ["\n"])
      expect(changed(name, `\ufeff${text.replaceAll("\n", end)}`, path, value)).toBe(
        `\ufeff${expected.replaceAll("\n", end)}`,
      );
  });
});

it("leaves each line its own end", () => {
  expect(changed("json", '{\r\n"a": 1\n// c\r\n}\n', ["b"], 2)).toBe('{\r\n"a": 1,\r\n"b": 2\n// c\r\n}\n');
});

it.each([
  ["a: &x { p: 1 }\nb: *x\n", ["a", "p"], 2, "'b.p' would change too, through a YAML alias"],
  ["x: &x { p: 1, q: 1 }\na: *x\n", ["a", "p"], 2, "'a.q' would change too"],
  ["a: &x { p: 1 }\nb: !If [*x]\n", ["a", "p"], 2, "'b' would change too"],
  ["x: &x { p: 1 }\na:\n  <<: *x\n", ["a", "p"], undefined, "'a.p' comes from a YAML alias"],
  ["a: &x 1\nb: *x\n", ["a"], undefined, "YAML alias"],
  ["a: [1, 2]\n", ["a", "p"], 2, "'a' holds a value of another kind"],
  ["a: [1]\n", ["a", 3], 2, "lacks the other items"],
])("refuses in %j to change %j to %j", (text, path, value, message) => {
  expect(() => changed("yaml", text, path, value)).toThrow(message);
});

const KEY = fc.constantFrom("a", "b", "c", "d e", "f.g", "no");
const TEXTS = [
  "x",
  "",
  "007",
  "no",
  "a: b",
  "# c",
  "it's",
  '"',
  "\\",
  "a, b]",
  "1\n2\n",
  " pad ",
  "語",
  "\x1b\x7f",
  "*x",
];
const SCALAR = fc.oneof(fc.constantFrom(...TEXTS), fc.constantFrom(0, -5, 1.5, 1e-7, 1e21), fc.boolean());
const objectOf = (value, minKeys) => fc.dictionary(KEY, value, { minKeys, maxKeys: 3, noNullPrototype: true });
const LEAF = fc.oneof(
  { arbitrary: SCALAR, weight: 4 },
  fc.array(SCALAR, { maxLength: 3 }),
  fc.array(objectOf(SCALAR, 1), { maxLength: 2 }),
);
const VALUE = fc.oneof(LEAF, objectOf(fc.oneof(LEAF, objectOf(LEAF, 0)), 0));
const isGroup = (value) => typeof value === "object" && !Array.isArray(value);
const quoted = (value) => JSON.stringify(value).replace("\x7f", "\\u007f");

/** Writers with a habit for each draw of `pick`. Each gives lines as [text, the path whose line it is]. */
const WRITERS = {
  json(data, pick) {
    const unit = ["  ", "\t", "    "][pick(3)];
    const lines = (value, path, indent, label, comma) => {
      const entries = typeof value === "object" ? Object.entries(value) : [];
      if (entries.length === 0 || (path.length > 0 && pick(3) === 0))
        return [[`${indent}${label}${quoted(value)}${comma}${pick(3) ? "" : " // a, }"}`, path]];
      const [open, close] = Array.isArray(value) ? "[]" : "{}";
      const inner = entries.flatMap(([key, item], at) => [
        ...(pick(3) ? [] : [[`${indent}${unit}/* note, ${key} */`, path]]),
        ...lines(
          item,
          [...path, key],
          indent + unit,
          open === "[" ? "" : `"${key}": `,
          at < entries.length - 1 || !pick(4) ? "," : "",
        ),
      ]);
      return [
        [indent + label + open, path, true],
        ...inner.map((line) => (line[1] === path ? [...line, true] : line)),
        [indent + close + comma, path, true],
      ];
    };
    return lines(data, [], "", "", "");
  },
  yaml(data, pick) {
    const unit = ["  ", "    "][pick(2)];
    const lines = (group, path, indent) =>
      Object.entries(group).flatMap(([key, value]) => {
        const [own, note] = [[...path, key], pick(3) ? "" : "  # a: 1"];
        const head = indent + [key, `"${key}"`, `'${key}'`][pick(3)];
        const before = pick(3) ? [] : [[pick(2) ? "" : `${indent}# note ${key}`, path, true]];
        if (value === "1\n2\n" && pick(2))
          return [...before, ...[`${head}: |${note}`, `${indent}  1`, `${indent}  2`].map((text) => [text, own])];
        if (typeof value !== "object" || Object.keys(value).length === 0 || pick(3) === 0)
          return [...before, [`${head}: ${quoted(value)}${note}`, own]];
        const dash = `${indent}${pick(2) ? unit : ""}- `;
        const item = (inner, at) =>
          isGroup(inner) && pick(2)
            ? Object.entries(inner).map(([name, leaf], n) => [
                `${n ? " ".repeat(dash.length) : dash}${name}: ${quoted(leaf)}`,
                [...own, String(at)],
              ])
            : [[dash + quoted(inner), [...own, String(at)]]];
        return [
          ...before,
          [`${head}:${note}`, own],
          ...(isGroup(value) ? lines(value, own, indent + unit) : value.flatMap(item)),
        ];
      });
    return [...(pick(3) ? [] : [["---", [], true]]), ...lines(data, [], "")];
  },
  toml(data, pick) {
    const name = (key) => (/^\w+$/.test(key) && pick(3) ? key : `"${key}"`);
    const inline = (value) =>
      isGroup(value)
        ? `{ ${Object.entries(value)
            .map(([key, item]) => `${name(key)} = ${inline(item)}`)
            .join(", ")} }`
        : Array.isArray(value)
          ? `[${value.map(inline).join(", ")}]`
          : quoted(value);
    const table = (group, path, header) => {
      const [pairs, tables] = [[], []];
      for (const [key, value] of Object.entries(group)) {
        const [own, inner, way] = [[...path, key], [...header, key], pick(3)];
        const title = inner.map(name).join(".");
        if (pick(3) === 0) pairs.push([`# note ${key}`, [], true]);
        if (isGroup(value) && way === 0) tables.push([`[${title}] # t`, own, true], ...table(value, own, inner));
        else if (Array.isArray(value) && isGroup(value[0]) && way < 2)
          tables.push(
            ...value.flatMap((item, at) => [
              [`[[${title}]]`, [...own, String(at)], true],
              ...table(item, [...own, String(at)], inner),
            ]),
          );
        else if (isGroup(value) && way === 1 && Object.keys(value).length > 0)
          pairs.push(
            ...Object.entries(value).map(([leaf, item]) => [
              `${name(key)}.${name(leaf)} = ${inline(item)}`,
              [...own, leaf],
            ]),
          );
        else pairs.push([`${name(key)} = ${inline(value)}${pick(3) ? "" : " # a = 1"}`, own]);
      }
      return [...pairs, ...tables];
    };
    return table(data, [], []);
  },
};

/** Makes a change to plain data, and gives its path. It goes into a list by an index that the list has or comes next. */
function changeModel(model, keys, index, value) {
  const path = [];
  let parent = model;
  for (const [depth, word] of keys.entries()) {
    const key = Array.isArray(parent) ? index % (parent.length + 1) : word;
    path.push(key);
    if (depth < keys.length - 1) {
      if (typeof parent[key] !== "object" && value === undefined) return undefined;
      if (typeof parent[key] !== "object") parent[key] = {};
      parent = parent[key];
    } else if (value !== undefined) parent[key] = structuredClone(value);
    else if (Array.isArray(parent)) parent.splice(key, 1);
    else delete parent[key];
  }
  return path;
}

/** Empty tables and lists of tables are not told from absent ones in TOML. */
function withoutEmpties(value) {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(withoutEmpties);
  const entries = Object.entries(value).map(([key, item]) => [key, withoutEmpties(item)]);
  return Object.fromEntries(entries.filter(([, item]) => typeof item !== "object" || Object.keys(item).length > 0));
}

it.each(Object.keys(WRITERS))("keeps generated %s as a plain model has it, with its other lines the same", (name) => {
  const change = fc.tuple(
    fc.array(KEY, { minLength: 1, maxLength: 3 }),
    fc.nat(3),
    fc.option(VALUE, { nil: undefined, freq: 3 }),
  );
  const read = (text) => toData(toSettings(formats[name].parse(new Draft(text).text) ?? {}, { kind: "file" }));
  const settled = name === "toml" ? withoutEmpties : (value) => value;
  const plain = (line) => (name === "json" ? line.replace(/,( \/\/.*)?$/, "$1") : line);
  fc.assert(
    fc.property(
      objectOf(VALUE, 1),
      fc.infiniteStream(fc.nat()),
      fc.array(change, { minLength: 1, maxLength: 5 }),
      (data, draws, changes) => {
        const pick = (count) => draws.next().value % count;
        const end = ["\n", "\r\n"][pick(2)];
        let lines = WRITERS[name](data, pick);
        let text = lines.map(([line]) => line).join(end) + (lines.length < 2 || pick(3) ? end : "");
        let model = structuredClone(data);
        for (const [keys, index, value] of changes) {
          const path = changeModel(model, keys, index, value);
          if (!path) continue;
          const isTableItem =
            name === "toml" && typeof path.at(-1) === "number" && value !== undefined && !isGroup(value);
          try {
            text = changed(name, text, path, value);
          } catch (error) {
            // A list of tables under headers can hold nothing else.
            if (isTableItem && /^\[\[/m.test(text) && error instanceof Unchangeable) return;
            throw error;
          }
          expect(settled(read(text)), text).toEqual(settled(model));
          if (name === "toml") model = read(text);
          // The items after a removed one have other numbers.
          const touched = path.slice(0, path.findIndex((key) => typeof key === "number") >>> 0).map(String);
          const isOnPath = (own) => own.every((key, depth) => depth >= touched.length || key === touched[depth]);
          lines = lines.filter(([, own, isFrame]) => !isOnPath(own) || (isFrame && own.length === 0));
        }
        const now = text.split(/\r?\n/).map(plain);
        let at = 0;
        for (const [line] of lines) {
          at = now.indexOf(plain(line), at) + 1;
          expect(at, `${line} in ${text}`).toBeGreaterThan(0);
        }
      },
    ),
    { seed: 43, numRuns: 400 },
  );
});

it.each(Object.keys(formats))("replaces a large object in %s with a few readings of the file", (name) => {
  const large = Object.fromEntries(Array.from({ length: 2000 }, (_none, index) => [`k${index}`, index]));
  const draft = new Draft(changed(name, "", ["env"], large));
  const set = vi.spyOn(formats[name].editor, "set");
  const remove = vi.spyOn(formats[name].editor, "remove");
  changeText(draft, formats[name], stepsOf(["env"]), { a: "b" });
  expect([set.mock.calls.length, remove.mock.calls.length, draft.text.includes("k1")]).toEqual([1, 0, false]);
  vi.restoreAllMocks();
});
