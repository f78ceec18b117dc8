import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { createApp } from "njia";
import { confirmation, retry } from "njia/behaviors";
import { ask } from "njia/terminal";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../../../tests/support/processes.js";
import { decodeText, splitLines } from "./decode-text.js";

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

async function runIn(files, pattern, line, handler, options = {}) {
  const cwd = typeof files === "string" ? files : folderWith(files);
  const app = createApp({ name: "app" });
  const route = app.map(pattern).asQuery().withHandler(handler);
  options.setUp?.(route);
  const result = await runCli(app, line, { cwd, ...options });
  const names = readdirSync(cwd).filter((name) => statSync(join(cwd, name)).isFile());
  return { ...result, files: Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name), "utf8")])) };
}

it("lets no question read an input, in a test as in a shell without a terminal", async () => {
  const options = { input: "y\n", setUp: (route) => route.addBehavior(confirmation()) };
  const { exitCode, stderr, terminal } = await runIn({}, "<from:input=->", "", () => "ran", options);
  expect([exitCode, stderr, await ask(terminal, "Later?")]).toEqual([1, expect.stringContaining("--yes"), "y"]);
});

describe("input", () => {
  const everyWay = async ({ from }) => [await from.text(), await collect(from.lines()), await buffer(from.stream())];
  const utf16 = Buffer.from("\ufeffé\r\n\nb", "utf16le");

  it.each([[Buffer.from("é\r\n\nb")], [Buffer.from("\ufeffé\r\n\nb")], [utf16], [Buffer.from(utf16).swap16()]])(
    "gives a file's text, lines and bytes: %j",
    async (bytes) => {
      expect((await runIn({ a: bytes }, "<from:input>", "a", everyWay)).value).toEqual([
        "é\r\n\nb",
        ["é", "", "b"],
        bytes,
      ]);
    },
  );

  it.each([
    [Buffer.from("a\nb\ncafé\n", "latin1"), "is not valid UTF-8 in line 3"],
    [Buffer.from("é").subarray(0, 1), "is not valid UTF-8 in line 1"],
    [Buffer.from("some longer text", "utf16le"), "UTF-16 without a byte-order mark"],
    [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), "UTF-32"],
  ])("refuses text that it would garble: %#", async (bytes, problem) => {
    const { error } = await runIn({ a: bytes }, "<from:input>", "a", ({ from }) => from.text());
    expect(error).toMatchObject({ code: "invalid_input", message: expect.stringContaining(problem) });
  });

  it("gives the same lines wherever the chunks end", async () => {
    const text = fc.string({ unit: fc.constantFrom("a", "é", "🚀", "\r", "\n", "\r\n"), maxLength: 20 });
    await fc.assert(
      fc.asyncProperty(
        text,
        fc.constantFrom("utf8", "utf16le"),
        fc.integer({ min: 1, max: 5 }),
        async (whole, encoding, size) => {
          const bytes = Buffer.from(`\ufeff${whole}`, encoding);
          async function* chunks() {
            for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
          }
          const expected = whole.split(/\r\n?|\n/);
          if (expected.at(-1) === "") expected.pop();
          expect(await collect(splitLines(decodeText(chunks(), "it")))).toEqual(expected);
        },
      ),
      { seed: 3, numRuns: 500 },
    );
  });

  it("reads the terminal for '-', after what was read of it before, and only once", async () => {
    const handler = async ({ from }, { terminal }) => [await terminal.readLine(), await from.text(), from.path];
    expect((await runIn({}, "<from:input=->", "", handler, { input: "a\nb\n" })).value).toEqual(["a", "b\n", "-"]);
    expect((await runIn({}, "<from:input>", "-", everyWay, { input: "a" })).stderr).toContain("only once");
  });

  it.each([
    ["missing", "the file does not exist"],
    [".", "this is a folder"],
  ])("refuses %j before the handler runs", async (word, problem) => {
    const { exitCode, stderr } = await runIn({}, "<from:input>", word, () => "ran");
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(problem)]);
  });
});

describe("output", () => {
  it("may be the input too, through a link, and keeps the file's mode", async () => {
    const cwd = folderWith({ a: "one\ntwo\n" });
    chmodSync(join(cwd, "a"), 0o750);
    symlinkSync("a", join(cwd, "link"));
    const { files } = await runIn(cwd, "<from:input> <to:output>", "a link", async ({ from, to }) => {
      await to.write("# ");
      for await (const line of from.lines()) await to.write(line.toUpperCase());
    });
    expect(files).toEqual({ a: "# ONETWO", link: "# ONETWO" });
    expect([statSync(join(cwd, "a")).mode & 0o777, lstatSync(join(cwd, "link")).isSymbolicLink()]).toEqual([
      0o750,
      true,
    ]);
  });

  it("keeps the order of writes that nobody awaits", async () => {
    async function* slow() {
      await new Promise(setImmediate);
      yield Buffer.from("b");
    }
    const handler = ({ to: { write } }) => void [write("a"), write(slow()), write("c")];
    expect((await runIn({}, "<to:output>", "new", handler)).files).toEqual({ new: "abc" });
  });

  async function* broken() {
    yield "part";
    throw new Error("broken");
  }
  const stopper = new AbortController();
  it.each([
    ["throws", () => Promise.reject(new Error("no"))],
    ["sets an exit code", (_to, context) => void Object.assign(context, { exitCode: 1 })],
    ["is aborted", () => stopper.abort()],
    ["has a write fail unseen", (to) => void to.write(broken())],
    ["writes what is no data", (to) => to.write(1)],
  ])("leaves the file alone when the command %s", async (name, fail) => {
    const handler = ({ to }, context) => to.write("new").then(() => fail(to, context));
    const signal = name === "is aborted" ? stopper.signal : undefined;
    const { exitCode, files } = await runIn({ a: "old" }, "<to:output>", "a", handler, { signal });
    expect([exitCode > 0, files]).toEqual([true, { a: "old" }]);
  });

  it("leaves a file that was never written, and empties it for an empty write", async () => {
    const { files } = await runIn({ a: "old", b: "old" }, "<a:output> <b:output> <c:output>", "a b c", ({ b }) =>
      b.write(""),
    );
    expect(files).toEqual({ a: "old", b: "" });
  });

  it("holds only the last attempt of a command that is retried; one that wrote to the terminal is not retried", async () => {
    let attempts = 0;
    const handler = async ({ to }) => {
      await to.write(`attempt ${++attempts}${attempts < 2 ? " and more" : ""}`);
      if (attempts !== 2) throw new Error("again");
    };
    const setUp = (route) => route.addBehavior(retry({ delay: 0 }));
    expect((await runIn({}, "<to:output>", "a", handler, { setUp })).files).toEqual({ a: "attempt 2" });
    expect((await runIn({}, "<to:output>", "-", handler, { setUp })).stdout).toBe("attempt 3");
  });

  it("writes to the terminal for '-', unchanged", async () => {
    const { stdout } = await runIn({}, "<to:output>", "-", ({ to }) => to.write("\x1b[31ma"));
    expect(stdout).toBe("\x1b[31ma");
  });

  it.each([
    ["none/a b", "its folder does not exist"],
    [". b", "this is a folder"],
    ["new/ b", "names a folder"],
    ["a ./a", "the same file"],
  ])("refuses %j before the handler runs", async (line, problem) => {
    const { exitCode, stderr } = await runIn({}, "<a:output> <b:output>", line, () => "ran");
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(problem)]);
  });
});
