import { PassThrough, Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createConsole, createTerminal, style, Terminal, withTerminal } from "njia/terminal";
import { TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";

const stream = (traits = {}) => Object.assign(new PassThrough({ encoding: "utf8", highWaterMark: 1024 }), traits);
const tty = { isTTY: true, columns: 50, rows: 10 };

describe("colour", () => {
  it.each([
    [{}, true, true],
    [{}, false, false],
    [{ CI: "true" }, false, false],
    [{ NO_COLOR: "1" }, true, false],
    [{ NO_COLOR: "" }, true, true],
    [{ TERM: "dumb" }, true, false],
    [{ FORCE_COLOR: "1", NO_COLOR: "1", TERM: "dumb" }, false, true],
    [{ FORCE_COLOR: "0" }, true, false],
    [{ FORCE_COLOR: "false" }, true, false],
  ])("with %j on a TTY (%s) is %s", (env, isTTY, expected) => {
    expect(createTerminal({ stdout: stream({ isTTY }), env }).supportsColor).toBe(expected);
  });

  it("is decided for each stream", () => {
    const [stdout, stderr] = [stream(), stream(tty)];
    createConsole({ stdout, stderr, env: {} }).write(style.red("a")).writeError(style.red("a"));
    expect([stdout.read(), stderr.read()]).toEqual(["a", style.red("a")]);
  });
});

it.each([
  [{ TERM_PROGRAM: "iTerm.app" }, true, true],
  [{ TERM_PROGRAM: "iTerm.app" }, false, false],
  [{ FORCE_HYPERLINK: "1" }, false, true],
  [{ FORCE_HYPERLINK: "0", VTE_VERSION: "7000" }, true, false],
  [{ FORCE_HYPERLINK: "", VTE_VERSION: "7000" }, true, true],
  [{ FORCE_HYPERLINK: "" }, true, false],
  [{}, true, false],
])("links with %j on a TTY (%s) are %s", (env, isTTY, expected) => {
  expect(createTerminal({ stdout: stream({ isTTY }), env }).supportsHyperlinks).toBe(expected);
});

it.each([
  [tty, { COLUMNS: "30" }, 50, 50],
  [{ ...tty, columns: 0 }, {}, 80, 80],
  [{}, { COLUMNS: "30" }, 30, 30],
  [{}, { COLUMNS: "wide" }, 80, 104],
])("sizes widgets on %j with %j", (traits, env, ruleWidth, tableWidth) => {
  const stdout = stream(traits);
  createTerminal({ stdout, env })
    .writeRule()
    .writeTable([{ a: "x".repeat(100) }]);
  expect(
    stdout
      .read()
      .split("\n", 2)
      .map((line) => line.length),
  ).toEqual([ruleWidth, tableWidth]);
});

it("waits in writeLineAsync until the reader has caught up", async () => {
  const stdout = stream();
  let isDone = false;
  const written = createTerminal({ stdout })
    .writeLineAsync("x".repeat(5000))
    .then(() => {
      isDone = true;
    });
  await nextTurn();
  expect(isDone).toBe(false);
  stdout.resume();
  await written;
});

describe("reading", () => {
  const text = "één\r\n\n春 two\rlast";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");

  it.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
  ])("gives the lines of %s, whole or byte by byte", async (_name, bytes) => {
    for (const chunks of [[bytes], Array.from(bytes, (byte) => Buffer.of(byte))]) {
      const terminal = createTerminal({ stdin: Readable.from(chunks) });
      const read = [];
      for (let count = 0; count < 6; count++) read.push(await terminal.readLine());
      expect(read).toEqual(["één", "", "春 two", "last", undefined, undefined]);
    }
  });

  it("loses no line between two terminals on one stream, or two reads at once", async () => {
    const stdin = Readable.from(["a\nb\n", "c\n"]);
    expect(await Promise.all([1, 2, 3].map(() => createConsole({ stdin }).readLine()))).toEqual(["a", "b", "c"]);
  });

  it("decodes keys, also when they come in pieces, and restores the mode", async () => {
    const modes = [];
    const stdin = stream({ isTTY: true, setRawMode: (isRaw) => modes.push(isRaw) });
    const terminal = createTerminal({ stdin });
    const reading = terminal.readKey();
    stdin.write("\x1b[1;");
    stdin.write("5DÄ\x12\x1bb\x1b[200~a\r\nb\x1b[201~\x1b");
    expect(await reading).toEqual({ name: "left", text: "", ctrl: true, alt: false, shift: false });
    expect(modes).toEqual([true, false]);
    for (const key of [
      { text: "Ä", shift: true },
      { name: "r", ctrl: true },
      { name: "b", alt: true },
      { name: "paste", text: "a\nb" },
      { name: "escape" },
    ]) {
      expect(await terminal.readKey()).toMatchObject(key);
    }
  });
});

describe("the cursor", () => {
  it("is moved and reported, and keys typed meanwhile are kept", async () => {
    const terminal = new TestTerminal({ interactive: true, input: "k" })
      .writeLine("old")
      .clear()
      .setCursorPosition(3, 1)
      .write("x");
    expect(await terminal.getCursorPosition()).toEqual({ left: 4, top: 1 });
    expect(await terminal.screen()).toEqual(["", "   x"]);
    expect((await terminal.readKey()).text).toBe("k");
  });

  it("is not waited for longer than the time-out", async () => {
    const terminal = createTerminal({ stdin: stream({ isTTY: true }), stderr: stream(tty), env: {} });
    await expect(terminal.getCursorPosition({ timeout: 5 })).rejects.toThrow("within 5 ms");
  });

  it("is left alone in a pipe", async () => {
    const terminal = new TestTerminal().clear().setCursorPosition(1, 1);
    expect(terminal.output).toBe("");
    await expect(terminal.getCursorPosition()).rejects.toThrow("interactive");
  });
});

describe("the static Terminal", () => {
  it("follows its instance", () => {
    const [before, test] = [Terminal.instance, new TestTerminal({ width: 7 })];
    Terminal.instance = test;
    Terminal.writeLine(`${Terminal.windowWidth}`).writeRule();
    Terminal.instance = before;
    expect(test.output).toBe("7\n───────\n");
  });

  it("keeps async scopes apart", async () => {
    const terminals = [new TestTerminal(), new TestTerminal()];
    const { write } = Terminal;
    const work = async (name) => {
      write(name);
      await nextTurn();
      Terminal.write(name);
    };
    await Promise.all(terminals.map((terminal, index) => withTerminal(terminal, () => work(`${index}`))));
    expect(terminals.map(({ output }) => output)).toEqual(["00", "11"]);
  });
});
