import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fixture, folderWith, hasTool, RUNTIME, run } from "../support/processes.js";
import { openPty } from "../support/pty.js";

const BASH = { args: ["--noprofile", "--rcfile", ".bashrc", "-i"], rc: ".bashrc", start: 'PS1="% "' };
const ZSH = { args: ["-d", "-i"], rc: ".zshrc", start: 'PS1="%% "; autoload -Uz compinit; compinit -u' };
const FISH = {
  args: ["-i"],
  rc: ".config/fish/config.fish",
  start: "function fish_prompt; echo -n '% '; end; set fish_greeting; set fish_autosuggestion_enabled 0",
};
const SHELLS = { bash: BASH, zsh: ZSH, fish: FISH };
const SETUPS = [
  ["bash", "bash", 'eval "$(my-app completion bash)"'],
  ["bash without compopt, as 3.2 is", "bash", 'enable -n compopt; eval "$(my-app completion bash)"'],
  ["zsh", "zsh", 'eval "$(my-app completion zsh)"'],
  ["fish", "fish", "my-app completion fish | source"],
];
const HOSTILE = JSON.stringify(["it's $(touch owned) `touch owned` \"!x\\y"]);

function homeFor(shell, line) {
  const { rc, start } = SHELLS[shell];
  const home = folderWith({
    [rc]: `${start}\n${line}\n`,
    "bin/my-app": `#!/bin/sh\nexec "${RUNTIME}" "${fixture("completing.mjs")}" "$@"\n`,
    "my docs/a file.txt": "",
    "notes.txt": "",
    // Without this folder, fish starts a background job that reads every man page.
    ".local/share/fish/generated_completions/none": "",
    ".cache/fish/generated_completions/none": "",
  });
  return { home, env: { HOME: home, PATH: `${home}/bin:${process.env.PATH}` } };
}

async function open(shell, { home, env }) {
  const pty = openPty(shell, SHELLS[shell].args, { cols: 120, cwd: home, env });
  await pty.endsWith("%");
  return pty;
}

for (const [name, shell, line] of SETUPS) {
  describe.runIf(hasTool(shell))(name, () => {
    async function openShell() {
      const place = homeFor(shell, line);
      return { pty: await open(shell, place), home: place.home };
    }

    it.each([
      ["db:\t", "got migrate"],
      ["visit Ne\t", 'got ["New York"]'],
      ["visit New\\ \t", 'got ["New York"]'],
      ["visit 'New Y\t", 'got ["New York"]'],
      ["deploy --env=\t", 'got ["prod"]'],
      ["deploy --e\t\t", 'got ["prod"]'],
      ["open my\t\t", "got my docs/a file.txt"],
      ["open ~/my\t\t", "got my docs/a file.txt"],
      ["cat no\t", "got notes.txt"],
      ["wrap wc no\t", 'got [["wc","notes.txt"]]'],
      ["cat $HOME/no\t", "got notes.txt"],
      ["open $HOME/no\t", expect.stringMatching(/^got .*\/notes.txt$/)],
      ["db:migrate > no\t; cat notes.txt", "got migrate"],
      ["2>/dev/null db:\t", "got migrate"],
      ["visit no\t", 'got ["no"]'],
      ["visit i\t", `got ${HOSTILE}`],
      ['visit "i\t', `got ${HOSTILE}`],
    ])("completes %j", async (typed, output) => {
      const { pty, home } = await openShell();
      pty.type(`my-app ${typed}\r`);
      await pty.endsWith(output, "%");
      expect(existsSync(join(home, "owned"))).toBe(false);
    });

    it("lists several candidates, with descriptions where it shows them", async () => {
      const { pty } = await openShell();
      pty.type(`my-app pick ap\t${shell === "bash" ? "\t" : ""}`);
      await pty.showsText("apricot");
      await pty.showsText(shell === "bash" ? "apple" : "Red: or green");
    });
  });
}

it.each(
  [
    ["zsh", "as a file on fpath", "mkdir f; my-app completion zsh > f/_my-app; fpath+=(~/f); compinit -u -D", "my-app"],
    ["zsh", "before a later compinit", 'eval "$(my-app completion zsh)"; compinit -u', "my-app"],
    [
      "bash",
      "for an alias",
      'eval "$(my-app completion bash)"; alias m=my-app; complete -F _my_2d_app_complete m',
      "m",
    ],
  ].filter(([shell]) => hasTool(shell)),
)("%s completes time and again %s", async (shell, _how, line, program) => {
  const pty = await open(shell, homeFor(shell, line));
  for (const [typed, output] of [
    ["db:", "got migrate"],
    ["visit Ne", 'got ["New York"]'],
    ["db:", "got migrate"],
  ]) {
    pty.type(`${program} ${typed}\t\r`);
    await pty.endsWith(output, "%");
  }
});

it.runIf(hasTool("bash"))("bash completes after the words of an alias", async () => {
  const line = `eval "$(my-app completion bash)"; alias v='my-app visit'; complete -F _my_2d_app_complete v`;
  const pty = await open("bash", homeFor("bash", line));
  pty.type("v Ne\t\r");
  await pty.endsWith('got ["New York"]', "%");
});

it.each(Object.keys(SHELLS).filter(hasTool))("completion install makes Tab work in a new %s", async (shell) => {
  // Where bash-completion is installed, the system's start-up file loads it.
  const system = "/usr/share/bash-completion/bash_completion";
  const place = homeFor(shell, shell === "bash" && existsSync(system) ? `. ${system}` : "");
  expect(run("my-app", ["completion", "install", "--yes"], { env: { ...place.env, SHELL: shell } }).status).toBe(0);
  const pty = await open(shell, place);
  pty.type("my-app db:\t\r");
  await pty.endsWith("got migrate", "%");
});

describe("after completion install, a real shell keeps the user's settings and completes", () => {
  const change = (place, words, env) => {
    const { status, stderr } = run("my-app", ["completion", ...words.split(" "), "--yes"], {
      env: { ...place.env, ...env },
    });
    expect(status, stderr).toBe(0);
  };
  async function expectSound(shell, args, { home, env }) {
    const pty = openPty(shell, args, { cols: 120, cwd: home, env });
    await pty.endsWith("%");
    expect(pty.lines().filter(Boolean)).toEqual(["%"]);
    pty.type("echo $MINE; my-app db:\t\r");
    await pty.endsWith("kept", "got migrate", "%");
  }

  it.runIf(hasTool("zsh")).each([
    ["a CRLF line", "# note\r\nMINE=kept"],
    ["fpath after compinit", "fpath+=~/.zfunc\nMINE=kept"],
    ["fpath before compinit", "fpath=(\n  $HOME/.zfunc\n  $fpath\n)\ncompinit -u\nMINE=kept"],
    ["a compinit that trusts its cache", "fpath+=~/.zfunc\ncompinit -C\nMINE=kept"],
    ["a folder that is only mentioned", "MINE=kept OTHER=~/.zfunc; compinit -u"],
  ])("zsh with %s", async (_name, lines) => {
    const place = homeFor("zsh", lines);
    const rc = join(place.home, ".zshrc");
    const before = readFileSync(rc, "utf8");
    await open("zsh", place);
    change(place, "install zsh");
    await expectSound("zsh", ZSH.args, place);
    change(place, "uninstall zsh");
    expect(readFileSync(rc, "utf8")).toBe(before);
  });

  it.runIf(hasTool("zsh"))("zsh whose line was given CRLF", async () => {
    const place = homeFor("zsh", "");
    const rc = join(place.home, ".zshrc");
    change(place, "install zsh");
    writeFileSync(rc, readFileSync(rc, "utf8").replace(/\n$/, "\r\nMINE=kept\n"));
    change(place, "install zsh");
    await expectSound("zsh", ZSH.args, place);
  });

  const system = "/usr/share/bash-completion/bash_completion";
  it.runIf(hasTool("bash")).each([".profile", ".bash_login"])("bash on macOS with only %s", async (name) => {
    const place = homeFor("bash", "");
    writeFileSync(join(place.home, "mac.cjs"), 'Object.defineProperty(process, "platform", { value: "darwin" });');
    const mac = { NODE_OPTIONS: `--require ${join(place.home, "mac.cjs")}` };
    // The first install makes a .bash_profile, which then hides the user's file.
    change(place, "install bash", mac);
    const own = `PS1="% "; MINE=kept; PATH='${place.env.PATH}'${existsSync(system) ? `; . ${system}` : ""}\n`;
    appendFileSync(join(place.home, name), own);
    change(place, "install bash", mac);
    await expectSound("bash", ["--login", "-i"], place);
    if (name === ".profile" && !existsSync(system)) expect(run("sh", [name], { cwd: place.home }).stderr).toBe("");
    change(place, "uninstall bash", mac);
    expect([readFileSync(join(place.home, name), "utf8"), existsSync(join(place.home, ".bash_profile"))]).toEqual([
      own,
      false,
    ]);
  });
});
