import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fixture, folderWith, RUNTIME } from "./support/processes.js";
import { ctrl, KEYS, openNode, openPty } from "./support/pty.js";

const program = fixture("repl.mjs");

async function openRepl(options) {
  const pty = openNode([program, "-i"], options);
  await pty.shows([">"]);
  return pty;
}

/** Enters a line, and waits for the last lines of its output and the next prompt. */
async function enter(pty, line, ...output) {
  pty.type(`${line}\r`);
  await pty.endsWith(...output, ">");
}

describe("editing", () => {
  it("moves by grapheme over CJK and emoji", async () => {
    const pty = await openRepl();
    pty.type(`say 春🚀夏${KEYS.left}`);
    await pty.cursorAt(10, 0);
    pty.type(`${KEYS.backspace}秋${KEYS.left}`);
    await pty.shows(["> say 春秋夏"]);
    await pty.cursorAt(8, 0);
    await enter(pty, "👍", "春👍秋夏");
  });

  it("keeps the cursor right in a line longer than the window", async () => {
    const pty = await openRepl({ cols: 10 });
    pty.type("say abc春defghijk");
    await pty.shows(["> say abc", "春defghijk"]);
    await pty.cursorAt(0, 2);
    pty.type(`${KEYS.home}${KEYS.right.repeat(4)}X`);
    await pty.shows(["> say Xabc", "春defghijk"]);
    await pty.cursorAt(7, 0);
    pty.type(ctrl("k"));
    await pty.shows(["> say X"]);
  });

  it("follows a resize in both directions, and keeps what is above", async () => {
    const pty = await openRepl({ cols: 30 });
    await enter(pty, "say up", "up");
    pty.type("say abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGH");
    await pty.cursorAt(20, 3);
    pty.resize(14);
    await pty.shows(["> say up", "up", "> say abcdefgh", "ijklmnopqrstuv", "wxyz0123456789", "ABCDEFGH"]);
    await pty.cursorAt(8, 5);
    pty.resize(60);
    await pty.shows(["> say up", "up", "> say abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGH"]);
    await pty.cursorAt(50, 2);
  });

  it("holds a multi-line paste until Enter", async () => {
    const pty = await openRepl();
    expect(pty.isPasteOn()).toBe(true);
    pty.type("\x1b[200~say one\rsay two\r\x1b[201~");
    await pty.shows(["> say one", "… say two", "…"]);
    await enter(pty, "", "…", "one", "two");
  });

  it("searches history with Ctrl+R", async () => {
    const pty = await openRepl();
    await enter(pty, "say apple", "apple");
    await enter(pty, "say apricot", "apricot");
    pty.type(`${ctrl("r")}ap${ctrl("r")}`);
    await pty.endsWith("> say apple", "search: ap");
    await enter(pty, "", "> say apple", "apple");
  });

  it.each([
    ["default", `say a b${ctrl("w")}c`, "a|c"],
    ["emacs", `oops${ctrl("g")}say b a\x1bb\x1bu`, "b|A"],
    ["vi", "say a b c\x1bbdwAd", "a|cd"],
    ["vscode", `say a b${ctrl("z")}${ctrl("z")}${ctrl("y")}`, "a"],
  ])("has the %s keys", async (KEYS, keys, output) => {
    await enter(await openRepl({ env: { KEYS } }), keys, output);
  });

  it("keeps the line below what is printed meanwhile", async () => {
    const pty = await openRepl();
    await enter(pty, "later", "> later");
    pty.type("say a");
    await pty.endsWith("> say a");
    pty.kill("SIGUSR2");
    await pty.shows(["> later", "from behind", "> say a"]);
  });
});

describe("commands", () => {
  it("Ctrl+C clears the line, or ends the command, and the REPL goes on", async () => {
    const pty = await openRepl();
    pty.type(`say no${ctrl("c")}`);
    await pty.shows(["> say no^C", ">"]);
    for (const [command, started, ended] of [
      ["wait", "waiting", "^Caborted"],
      ["sleep", "sleeping", "^C"],
      ["child", "reading", "^CSIGINT"],
    ]) {
      pty.type(`${command}\r`);
      await pty.endsWith(started);
      pty.type(ctrl("c"));
      await pty.endsWith(started, ended, ">");
    }
    pty.type(ctrl("d"));
    expect(await pty.ended).toMatchObject({ exitCode: 0, signal: 0 });
  });

  it("a question and a child process each get the terminal", async () => {
    const pty = await openRepl();
    pty.type("greet\r");
    await pty.endsWith("? Who?");
    await enter(pty, "Ana", "✓ Who? › Ana", "hi Ana");
    pty.type("child\r");
    await pty.endsWith("reading");
    await enter(pty, "typed", "typed", "child got typed", "done");
  });
});

it.each([
  ["exit", 0, (pty) => pty.type("exit\r")],
  ["a crash", 1, (pty) => pty.type("crash\r")],
  ["SIGTERM", 143, (pty) => process.kill(Number(pty.lines()[0]), "SIGTERM")],
])("the terminal is restored after %s", async (_name, status, end) => {
  const script = `before=$(stty -g); sh -c 'echo $$; exec "$0" "$1" -i' "$0" "$1"; code=$?; [ "$before" = "$(stty -g)" ] && echo "restored $code"`;
  const pty = openPty("sh", ["-c", script, RUNTIME, program]);
  await pty.endsWith(">");
  await enter(pty, "hold", "held");
  end(pty);
  await pty.ended;
  await pty.endsWith(`restored ${status}`);
  expect([pty.isPasteOn(), pty.isCursorVisible(), pty.lines().includes("disposed")]).toEqual([false, true, true]);
});

describe("history", () => {
  it("survives kill -9", async () => {
    const env = { HISTORY: join(folderWith(), "history.jsonl") };
    const first = await openRepl({ env });
    first.type("sleep\r");
    await first.endsWith("sleeping");
    first.kill("SIGKILL");
    await first.ended;
    const second = await openRepl({ env });
    second.type(KEYS.up);
    await second.shows(["> sleep"]);
  });

  it("loses nothing when two REPLs write at once", async () => {
    const env = { HISTORY: join(folderWith(), "history.jsonl") };
    const scripts = ["a", "b"].map((name) => Array.from({ length: 200 }, (_, index) => `say ${name}${index}`));
    const repls = await Promise.all(scripts.map(() => openRepl({ env })));
    for (const [index, pty] of repls.entries()) pty.type(`${scripts[index].join("\r")}\rexit\r`);
    await Promise.all(repls.map((pty) => pty.ended));
    const saved = readFileSync(env.HISTORY, "utf8")
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    expect(["a", "b"].map((name) => saved.filter((line) => line.startsWith(`say ${name}`)))).toEqual(scripts);
  });
});
