import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fixture, folderWith, hasTool, RUNTIME } from "./support/processes.js";
import { openPty } from "./support/pty.js";

const SHELLS = {
  bash: { args: ["--noprofile", "--rcfile", "rc", "-i"], files: { rc: 'PS1="% "; eval "$(my-app completion bash)"' } },
  zsh: {
    args: ["-d", "-i"],
    files: { ".zshrc": 'PS1="%% "; autoload -Uz compinit; compinit -u; eval "$(my-app completion zsh)"' },
  },
  fish: {
    args: ["-i"],
    files: {
      ".config/fish/config.fish":
        "function fish_prompt; echo -n '% '; end; set fish_greeting; set fish_autosuggestion_enabled 0; my-app completion fish | source",
      // Without this folder, fish starts a background job that reads every man page.
      ".local/share/fish/generated_completions/none": "",
      ".cache/fish/generated_completions/none": "",
    },
  },
};
const HOSTILE = JSON.stringify(["it's $(touch owned) `touch owned` \"!x\\y"]);

for (const [shell, { args, files }] of Object.entries(SHELLS)) {
  describe.runIf(hasTool(shell))(shell, () => {
    async function openShell() {
      const launcher = `#!/bin/sh\nexec "${RUNTIME}" "${fixture("completing.mjs")}" "$@"\n`;
      const home = folderWith({ ...files, "bin/my-app": launcher, "my docs/a file.txt": "" });
      const pty = openPty(shell, args, {
        cols: 120,
        cwd: home,
        env: { HOME: home, PATH: `${home}/bin:${process.env.PATH}` },
      });
      await pty.endsWith("%");
      return { pty, home };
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
