import { createApp } from "njia";
import { ask, confirm, multiSelect, PromptError, select } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";

const tty = (options) => new TestTerminal({ interactive: true, ...options });
const press = (terminal, keys) => keys.split(" ").reduce((target, key) => target.queueKey(key), terminal);
const PROMPTS = {
  ask: (terminal, text = "Q?") => ask(terminal, text, { default: text }),
  confirm: (terminal, text = "Q?") => confirm(terminal, text),
  select: (terminal, text = "Q?") => select(terminal, text, [{ value: 1, label: text, hint: text }]),
  multiSelect: (terminal, text = "Q?") => multiSelect(terminal, text, [text]),
};

describe("on a TTY", () => {
  it.each([
    ["a👨‍👩‍👧‍👦春", "left backspace", "a春"],
    ["one two", "ctrl+w ctrl+w ctrl+y ctrl+y", "one twoone two"],
    ["one two", "alt+b ctrl+k home ctrl+y", "twoone "],
    ["a b", "ctrl+w left ctrl+u end ctrl+y alt+y", " b"],
    ["one two", "ctrl+z", "one"],
    ["one two", "ctrl+z alt+/", "one two"],
    ["ab", "ctrl+t", "ba"],
    ["one two", "home alt+u alt+c", "ONE Two"],
    ["🇰🇪🇯🇵", "home delete", "🇯🇵"],
  ])("ask edits %j by %s", async (typed, keys, expected) => {
    expect(await ask(press(tty().queueKeys(typed), `${keys} enter`), "Q?")).toBe(expected);
  });

  it("ask shows what is wrong, and leaves only the answer", async () => {
    const terminal = tty({ width: 12 }).keepInputOpen().queueLine("春夏秋冬");
    const answer = ask(terminal, "Age?", { validate: async (text) => /^\d+$/.test(text) || "Digits only" });
    await terminal.waitForOutput("Digits");
    expect(await terminal.screen()).toEqual(["? Age? 春夏", "秋冬", "! Digits", "  only"]);
    terminal.queueKey("ctrl+u").queueLine("42");
    expect(await answer).toBe("42");
    expect([await terminal.screen(), terminal.output]).toEqual([["✓ Age? › 42"], ""]);
  });

  it("ask never shows a secret, and a paste does not submit", async () => {
    const terminal = tty().queuePaste("hunter\n").queueLine("2");
    expect(await ask(terminal, "Password?", { secret: true })).toBe("hunter2");
    expect(terminal.allOutput).not.toContain("hunter");
    expect(await terminal.screen()).toEqual(["✓ Password? › •••••••"]);
  });

  it.each(["a\nb", "a\r\nb\r\n", "a\rb\r"])("ask keeps the line breaks inside the paste %j", async (text) => {
    const terminal = tty().keepInputOpen().queuePaste(text);
    const answer = ask(terminal, "Note?");
    await terminal.waitForRead();
    expect(await terminal.screen()).toEqual(["? Note? a", "b"]);
    terminal.queueLine();
    expect([await answer, await terminal.screen()]).toEqual(["a\nb", ["✓ Note? › a b"]]);
  });

  it("starts on a new line after an unfinished one", async () => {
    const terminal = tty().write("so far").queueLine("y");
    expect(await confirm(terminal, "Go?")).toBe(true);
    expect(await terminal.screen()).toEqual(["so far", "✓ Go? › yes"]);
  });

  it("select scrolls a list that is taller than the window", async () => {
    const terminal = press(tty({ height: 5 }).keepInputOpen(), "up up");
    const answer = select(
      terminal,
      "Pick",
      Array.from({ length: 30 }, (_, index) => `item ${index}`),
    );
    await terminal.waitForOutput("29 of 30");
    expect(await terminal.screen()).toEqual([
      "? Pick",
      "  item 27",
      "› item 28",
      "  item 29",
      "  29 of 30 · ↑↓ move · enter pick · esc cancel",
    ]);
    terminal.queueKey("enter");
    expect(await answer).toBe("item 28");
  });

  it("multiSelect toggles one or all", async () => {
    expect(await multiSelect(press(tty(), "end space home space enter"), "Pick", ["a", "b", "c"])).toEqual(["a", "c"]);
    expect(await multiSelect(press(tty(), "a space enter"), "Pick", ["a", { value: 2, label: "b" }])).toEqual([2]);
  });
});

describe("several questions", () => {
  it.each([true, false])("take turns, in the order asked (interactive: %s)", async (interactive) => {
    const terminal = new TestTerminal({ interactive, input: "hello\nworld\ny\n" });
    const answers = [ask(terminal, "One?"), ask(terminal, "Two?"), confirm(terminal, "Three?")];
    expect(await Promise.all(answers)).toEqual(["hello", "world", true]);
  });

  it("let a check ask one of its own", async () => {
    const terminal = tty({ input: "old\nn\nnew\ny\nlast\n".replace("new", "\x15new") });
    const checked = ask(terminal, "File?", { validate: () => confirm(terminal, "Overwrite?") });
    expect(await Promise.all([checked, ask(terminal, "Next?")])).toEqual(["new", "last"]);
  });

  it("all end with the one that is cancelled, and later ones are asked", async () => {
    const terminal = tty().queueKey("escape").queueLine("later");
    const results = await Promise.allSettled([ask(terminal, "One?"), ask(terminal, "Two?")]);
    expect(results.map(({ reason }) => reason.name)).toEqual(["InterruptError", "InterruptError"]);
    expect(await ask(terminal, "Three?")).toBe("later");
  });

  it("show their answers after a bare Enter", async () => {
    const terminal = tty({ input: "\n\n\n" });
    await confirm(terminal, "Sure?", { default: true });
    await ask(terminal, "Name?", { default: "shop" });
    await ask(terminal, "Note?");
    expect(await terminal.screen()).toEqual(["✓ Sure? › yes", "✓ Name? › shop", "✓ Note? › (empty)"]);
  });
});

describe("with piped input", () => {
  it("each question reads its own line", async () => {
    const terminal = new TestTerminal("\nmaybe\nYES\r\n2\nc, 1\n\nrest");
    const choices = ["a", "b", "c"];
    expect([
      await ask(terminal, "Name?", { default: "shop" }),
      await confirm(terminal, "Sure?"),
      await select(terminal, "One?", choices),
      await multiSelect(terminal, "Any?", choices),
      await confirm(terminal, "Sure?", { default: true }),
      await terminal.readLine(),
    ]).toEqual(["shop", true, "b", ["a", "c"], true, "rest"]);
    expect(terminal.output).toBe("");
    expect(terminal.errorOutput).toMatch(/^Name\? \(shop\) \n[^\x1b]*Answer yes or no\.[^\x1b]*$/);
  });

  it("gives up on a pipe that keeps answering wrongly", async () => {
    const terminal = new TestTerminal(`${"y\n".repeat(5)}rest`);
    await expect(select(terminal, "One?", ["a"])).rejects.toThrow("no valid answer");
    expect(await terminal.readLine()).toBe("rest");
  });

  it("names the answer that was refused when the input ends", async () => {
    await expect(select(new TestTerminal("7\n"), "One?", ["a"])).rejects.toMatchObject({
      code: "invalid_answer",
      message: expect.stringContaining('"7" is not a choice'),
    });
  });
});

describe.each(Object.entries(PROMPTS))("%s", (_name, prompt) => {
  const app = createApp()
    .map("")
    .withHandler((_args, { terminal }) => prompt(terminal))
    .done();

  it.each([true, false])("fails at the end of input (interactive: %s)", async (interactive) => {
    const { exitCode, error, stderr } = await runCli(app, "", { interactive });
    expect([exitCode, error instanceof PromptError]).toEqual([1, true]);
    expect(stderr).toMatch(/error: no answer to "Q\?.*": the input has ended/);
  });

  it("ends the run with 130 on Ctrl+C, with the cursor showing", async () => {
    const { exitCode, stderr } = await runCli(app, "", { terminal: tty().queueKey("ctrl+c") });
    expect(exitCode).toBe(130);
    expect(stderr).not.toContain("error");
    expect(stderr.split("\x1b[?25l").length).toBe(stderr.split("\x1b[?25h").length);
  });

  it.each([true, false])("lets no control code through (interactive: %s)", async (interactive) => {
    const terminal = new TestTerminal({ interactive, input: "\n1\n" }).writeLine("kept");
    await prompt(terminal, "a\x1b[2J\x1b]52;c;aGk=\x07\x1b]0;title\x07b");
    expect(terminal.allOutput).not.toMatch(/\x1b\[2J|\x1b\]/);
    expect((await terminal.screen()).slice(0, 2)).toEqual(["kept", expect.stringContaining("ab")]);
  });
});

it("wraps a question and its answer at spaces", async () => {
  const terminal = new TestTerminal({ interactive: true, width: 24, input: "a rather long answer indeed\r" });
  await ask(terminal, "What would you like to call it?");
  expect(await terminal.screen()).toEqual([
    "✓ What would you like to",
    "  call it? › a rather",
    "  long answer indeed",
  ]);
});

it("shows a placeholder until something is typed, and never takes it", async () => {
  const terminal = new TestTerminal({ interactive: true }).keepInputOpen();
  const answer = ask(terminal, "Name?", { placeholder: "my-app" });
  await terminal.waitForRead();
  expect(await terminal.screen()).toEqual(["? Name? my-app"]);
  terminal.queueLine();
  expect(await answer).toBe("");
});

it.each([
  [true, "\r \r"],
  [false, "\na\n"],
])("asks a multiSelect again that validate refuses (interactive: %s)", async (interactive, input) => {
  const terminal = new TestTerminal({ interactive, input });
  const validate = (picked) => picked.length > 0 || "Pick one.";
  expect([await multiSelect(terminal, "Which?", ["a", "b"], { validate }), terminal.errorOutput]).toEqual([
    ["a"],
    expect.stringContaining("Pick one."),
  ]);
});
