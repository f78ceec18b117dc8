import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { fixture, hasTool, node, ROOT, RUNTIME } from "./support/processes.js";
import { ctrl, KEYS, openNode, openPty } from "./support/pty.js";

const program = fixture("hands.mjs");
const spinning = expect.stringMatching(/^[^✓] Working$/);
const inShell = (script, options) => openPty("sh", ["-c", script, RUNTIME, program], options);
const ECHO = "stty -a | grep -o -- '-*echo '";
/** The first child of a process. */
const childOf = (pid) => Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8"), 10);

describe("keys typed under live output", () => {
  it.each([
    ["spin", ["✓ Working", "✓ Delete? no", "false"]],
    ["inside", ["✓ Delete? no", "✓ Working", "false"]],
  ])("are neither shown nor an answer (%s)", async (command, screen) => {
    const pty = openNode([program, command]);
    await pty.shows([spinning]);
    pty.type("\r\rabc");
    await sleep(200);
    expect(pty.lines()).toEqual([spinning]);
    pty.kill("SIGUSR2");
    await pty.endsWith("? Delete? [Y/n]");
    pty.type("n\r");
    await pty.shows(screen);
  });

  it.runIf(process.platform === "linux")("are no answer when stdout is piped either", async () => {
    const pty = inShell('"$0" "$1" spin | cat');
    await pty.shows([spinning]);
    pty.type("\r");
    await sleep(100);
    process.kill(childOf(pty.pid), "SIGUSR2");
    await pty.endsWith("? Delete? [Y/n]");
    pty.type("n\r");
    await pty.endsWith("false");
  });

  it("are shown while a line is read", async () => {
    const pty = openNode([program, "line"]);
    await pty.shows(["Name:"]);
    await sleep(100);
    pty.type("Asha");
    await pty.shows(["Name: Asha"]);
  });
});

it.each([
  ["busy", 1, 130],
  ["busy --later", 1, 137],
  ["busy --listen", 2, 137],
])("Ctrl+C ends %s after %d presses, and leaves the terminal as it was", async (command, presses, code) => {
  const pty = inShell(`trap : INT; "$0" "$1" ${command}; echo "code $?"; sleep 0.1; ${ECHO}`);
  await pty.showsText("ready");
  for (let press = 0; press < presses; press++) await sleep(50).then(() => pty.type(ctrl("c")));
  await pty.endsWith(expect.stringContaining(`code ${code}`), "echo");
  expect(pty.isCursorVisible()).toBe(true);
});

it("Ctrl+C ends a busy loop whose stdout is piped", async () => {
  const pty = inShell('trap : INT; "$0" "$1" busy --later | cat; echo ended');
  await pty.showsText("ready");
  await sleep(50);
  pty.type(ctrl("c"));
  await pty.endsWith(expect.stringContaining("ended"));
});

it("Ctrl+C never kills a program that hears it by itself", async () => {
  const script = `import { spinner, Terminal } from "njia/terminal";
    await spinner(Terminal, "Working", () => new Promise((resolve) => {
      const timer = setInterval(() => {}, 1000);
      process.on("SIGINT", () => setTimeout(() => resolve(clearInterval(timer)), 1500));
      setTimeout(() => console.log("ready"), 20);
    }));`;
  const pty = openNode(["--input-type=module", "-e", script], { cwd: ROOT });
  await pty.showsText("ready");
  pty.type(ctrl("c"));
  expect([await pty.ended, pty.lines()]).toEqual([{ exitCode: 0, signal: 0 }, ["ready", "✓ Working"]]);
});

describe.runIf(hasTool("bash") && process.platform === "linux")("under job control", () => {
  async function shellRunning(command, shown, env) {
    const pty = openPty("bash", ["--norc"], { cols: 100, env: { PS1: "$ ", N: RUNTIME, P: program, ...env } });
    await pty.shows(["$"]);
    pty.type(`${command}\r`);
    await pty.endsWith(shown);
    return pty;
  }
  const stops = [
    ["Ctrl+Z", (pty) => pty.type(ctrl("z"))],
    ...["SIGTSTP", "SIGSTOP"].map((signal) => [signal, (pty) => process.kill(childOf(pty.pid), signal)]),
  ];
  const stopped = [expect.stringContaining("Stopped"), "$"];

  it.each(stops)("a secret stays hidden after %s and fg", async (_name, stop) => {
    const pty = await shellRunning("$N $P secret", "? Password?");
    pty.type("ab");
    await pty.endsWith("? Password? ••");
    stop(pty);
    await pty.endsWith(...stopped);
    pty.type("fg\r");
    await pty.endsWith("$ fg", "$N $P secret", "? Password? ••");
    pty.type("SEKRET\r");
    await pty.endsWith("8", "$");
    expect(pty.raw()).not.toContain("SEKRET");
  });

  it.each([
    ...stops.slice(1).map((stop) => ["default", ...stop]),
    ...["emacs", "vi"].map((profile) => [profile, ...stops[0]]),
  ])("the REPL with %s keys edits on after %s and fg", async (profile, _name, stop) => {
    const pty = await shellRunning("$N $P -i", ">", { KEYS: profile });
    pty.type("ac");
    await pty.endsWith("> ac");
    stop(pty);
    await pty.endsWith(...stopped);
    pty.type("fg\r");
    await pty.endsWith("> ac");
    pty.type(`${KEYS.left}b`);
    await pty.endsWith("> abc");
  });

  it.each(["$N $P spin", "sh -c '$N $P spin; :'"])("%s gives the shell its cursor and its lines", async (command) => {
    const pty = await shellRunning(command, spinning);
    await expect.poll(pty.isCursorVisible).toBe(false);
    pty.type(ctrl("z"));
    await pty.endsWith(...stopped);
    await expect.poll(pty.isCursorVisible).toBe(true);
    pty.type("bg; sleep 0.3; echo kept\r");
    await pty.endsWith(expect.stringContaining("&"), "kept", "$");
    pty.type("fg\r");
    await pty.endsWith("kept", "$ fg", command, spinning);
    pty.type("\r");
    await sleep(200);
    await pty.endsWith(command, spinning);
  });
});

it("two questions take turns", async () => {
  const pty = openNode([program, "two"]);
  await pty.shows(["? One?"]);
  pty.type("hello\rworld\r");
  await pty.shows(["✓ One? hello", "✓ Two? world", "hello,world"]);
});

it("a child that is handed the terminal keeps its prompt and its echo", async () => {
  const pty = openNode([program, "child"]);
  await pty.shows(["Passphrase:"]);
  pty.type("open\r");
  await pty.shows(["Passphrase: open", "got open", "✓ Working"]);
});

describe("fromTerminal", () => {
  it.each(["", "2>/dev/null"])("asks past data on stdin, and lets go (%s)", async (redirect) => {
    const pty = inShell(`echo data | "$0" "$1" data ${redirect}; ${ECHO}`);
    await pty.shows(["? Who?"]);
    pty.type("me\r");
    await pty.shows(["✓ Who? me", "me data", "echo"]);
  });

  it("fails where there is no terminal", () => {
    expect(node([program, "data"], { input: "data\n", detached: true })).toMatchObject({
      status: 1,
      stderr: 'error: no answer to "Who?": there is no terminal to ask on\n',
    });
  });
});

it("a dumb terminal gets a prompt and a hidden secret, and no escape code", async () => {
  const pty = openNode([program, "-i"], { env: { TERM: "dumb" } });
  await pty.shows([">"]);
  pty.type("secret\r");
  await pty.endsWith("Password?");
  pty.type(`SEKRET${KEYS.backspace}\r`);
  await pty.shows(["> secret", "Password?", "5", ">"]);
  expect(pty.raw()).not.toContain("\x1b");
});

it.each([
  [{ CI: "true" }, ["Working...", "Working: done", "╭───╮", "│ x │", "╰───╯"]],
  [{ TERM: "linux" }, ["+ Working", "┌───┐", "│ x │", "└───┘"]],
])("with %j it draws what can be shown", async (env, screen) => {
  await openNode([program, "box"], { env }).shows(screen);
});

it("the REPL's prompt stays below an unfinished line, which can be finished", async () => {
  const pty = openNode([program, "-i"]);
  await pty.shows([">"]);
  pty.type("later\rab");
  await pty.shows(["> later", "par", "> ab"]);
  pty.kill("SIGUSR2");
  await pty.shows(["> later", "partial", "> ab"]);
});
