import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { appOf, outcome } from "./grammar.fixture.js";

it.each([
  ["<a>+", "x", { a: ["x"] }],
  ["<a> <*b> <c> <d:int>", "x y 1", { a: "x", b: [], c: "y", d: 1 }],
  ["<a:int>+ <b> --f", "1 --f 2 -- -x", { a: [1, 2], b: "-x", f: true }],
  ["<a> --f <f>+", "--f 1 x --f 2", { a: "x", f: ["1", "2"] }],
  ["<a?> --c <*c> --f", "--c 1 -2 - --f x", { c: ["1", "-2", "-"], f: true, a: "x" }],
  ["<a?> --c <*c>", "--c 1 --c 2 3 -- x", { c: ["1", "2", "3"], a: "x" }],
  ["<a?> --c,-c <*c>", "--c=1 x -c2", { c: ["1", "2"], a: "x" }],
  ["--c <*c>", "--c", { c: [] }],
  ["go on --c <*c> --f", "--c 1 2 3 --f go on", { c: ["1", "2", "3"] }],
  ["<a?> --b,-b=<b?>", "-b x", { a: "x", b: undefined }],
  ["--b,-b=<b?> -v", "-vbx", { b: "x", v: true }],
  ["<a:int[]>", "1,-2", { a: [1, -2] }],
  ["<*a:string[]>", "a,b c", { a: ["a", "b", "c"] }],
  ["--e <e:string[]=a,b>", "", { e: ["a", "b"] }],
  ["--e <e:string[]=a,b>", "--e=", { e: [] }],
  ["--e <e:string[]>", ["--e", "a\\,b,C:\\dir,, c"], { e: ["a,b", "C:\\dir", "", " c"] }],
  ["--e <e:int[]>*", "--e 1,2 --e 3", { e: [1, 2, 3] }],
  ["<*v:pairs>", "a=1 b= a=2=3", { v: { a: "2=3", b: "" } }],
  ["--s? <s:pairs>", "--s a=1,b=2 --s c=3", { s: { a: "1,b=2", c: "3" } }],
  ["--s? <s:pairs[]>", "--s a=1,b=2", { s: { a: "1", b: "2" } }],
  ["--s? <s:pairs>", "", { s: undefined }],
])("the route %j reads %j", async (pattern, line, args) => {
  expect(await outcome(appOf(pattern), line)).toEqual(expect.objectContaining(args));
});

it.each([
  ["<a>+", "", "missing argument <a>..."],
  ["<*a> <b> <c>", "x", "missing argument <c>"],
  ["<a>+", "x --nope", "unknown option '--nope'"],
  ["<*a> <b>", "x --nope y", "unknown option '--nope'"],
  ["--c <*c>", "--c x --nope", "unknown option '--nope'"],
  ["<a> --c <*c>", "--c x y", "--c took 'y' as its value"],
  ["--f <f>+", "", "missing option --f <f>"],
  ["--f <f:int[]>+", "--f=", "expected at least one item"],
  ["<a:int[]>", "1,x", "invalid value 'x' for <a>"],
  ["<a:(red|green)[]>", "red,gren", "Did you mean 'green'?"],
  ["<a:pairs>", "=1", "expected key=value"],
  ["<a>+ <b>", "-- -a", "missing argument <b>"],
])("the route %j refuses %j", async (pattern, line, text) => {
  expect(await outcome(appOf(pattern), line)).toContain(text);
});

it("keeps a pair whose key is __proto__ as data", async () => {
  const { v } = await outcome(appOf("<*v:pairs>"), "__proto__=x constructor=y");
  expect([Object.entries(v).flat(), Object.getPrototypeOf(v)]).toEqual([
    ["__proto__", "x", "constructor", "y"],
    Object.prototype,
  ]);
});

it("lets a user's type win over a built-in one, and awaits it in a list", async () => {
  const app = appOf("<a:input> <b:Byte[]> --c <c:pairs>*", (app) => {
    for (const name of ["input", "byte", "pairs"]) app.addType(name, async (text) => text.length);
  });
  expect(await outcome(app, "missing 999,x --c no")).toEqual({ route: 0, a: 7, b: [3, 1], c: [2] });
});

describe("option settings", () => {
  const options = {
    "--host <host?>": { preset: "all" },
    "--tag <tags?>*": { preset: "latest" },
    "--map=<map:int?=0>": { preset: 1 },
    "--data,-d? <data>": { allowDashes: true },
    "--exec <*exec>": { allowDashes: true },
  };
  const app = appOf({ pattern: "go <a?> -v", options }, (app) => app.claimArguments((word) => word.startsWith("+")));

  it.each([
    ["go", { host: undefined, tags: [], map: 0 }],
    ["go --host --map x", { host: "all", map: 1, a: "x" }],
    ["go --host a --host", { host: "all" }],
    ["go --host --host a", { host: "a" }],
    ["go --tag --tag a --tag", { tags: ["latest", "a", "latest"] }],
    ...["-v", "--", "--help", "+claimed", "—help"].map((word) => [`-d ${word} go -v`, { data: word, v: true }]),
    ["go --exec -v x -v", { exec: ["-v", "x"], v: true }],
  ])("reads %j", async (line, args) => {
    expect(await outcome(app, line)).toEqual(expect.objectContaining(args));
  });

  it("does not take the value of an option that allows dashes for a call for help", async () => {
    expect(await outcome(appOf({ pattern: "<url>", options }), "-d --help")).toContain("missing argument <url>");
  });
});

it("reads back any lists, pairs and counts that were written out", async () => {
  const app = appOf(
    "<sources>+ <dest> --ext? <ext:string[]> --set <vars:pairs>* --columns <*columns> -v* --cache=true",
  );
  const text = fc.string({ unit: fc.constantFrom(..."ab,=\\- é") });
  const values = fc.record({
    sources: fc.array(text, { minLength: 1, maxLength: 3 }),
    dest: text,
    ext: fc.array(
      text.map((item) => `${item}.`),
      { minLength: 1, maxLength: 3 },
    ),
    vars: fc.dictionary(fc.stringMatching(/^[ab,-]{1,3}$/), text, { noNullPrototype: true }),
    columns: fc.array(
      text.map((item) => `c${item}`),
      { maxLength: 3 },
    ),
    v: fc.nat(4),
    cache: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(values, fc.nat(5), async (args, turn) => {
      const parts = [
        [`--ext=${args.ext.map((item) => item.replaceAll(",", "\\,")).join(",")}`],
        Object.entries(args.vars).map(([key, value]) => `--set=${key}=${value}`),
        ["--columns", ...args.columns],
        Array(args.v).fill("-v"),
        args.cache ? [] : ["--no-cache"],
      ];
      const words = [...parts.slice(turn), ...parts.slice(0, turn), "--", args.sources, args.dest].flat();
      expect(await outcome(app, words)).toEqual({ route: 0, ...args });
    }),
    { seed: 11, numRuns: 500 },
  );
});

it.each([
  ["<*a> -- <*rest>", "1 2 -- 3 -- -x", { a: ["1", "2"], rest: ["3", "--", "-x"] }],
  ["<*a> -- <*rest>", "-- 3", { a: [], rest: ["3"] }],
  ["<a>+ <b> -- <*rest>", "1 2 3 -- 4", { a: ["1", "2"], b: "3", rest: ["4"] }],
  // As for any route, a leading -- is dropped when the line does not fit with it.
  ["<a>+ -- <*rest>", "-- 4", { a: ["4"], rest: [] }],
  ["go <a>+ -- <*rest>", "go -- 4", expect.stringContaining("missing_argument")],
])("%s splits %j into one list before -- and one after", async (pattern, line, expected) => {
  expect(await outcome(appOf(pattern), line)).toEqual(expected.rest ? { route: 0, ...expected } : expected);
});
