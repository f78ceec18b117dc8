// What a release put on users' machines: a project from `njia new`, and a line in a shell's start-up file.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, hasTool, linkInto, ROOT, RUNTIME, run, TOOL } from "../../support/processes.js";
import { openPty } from "../../support/pty.js";
import { npmInstall, succeed } from "../npm.js";

const APP = `import { createApp } from "njia"; import { completion } from "njia/completion";
const app = createApp({ name: "shop" }).use(completion());
app.map("migrate").withHandler(() => "migrated");
await app.run();`;

const SHELLS = [
  ["bash", ".bashrc", 'PS1="% "\n', ["--noprofile", "--rcfile", ".bashrc", "-i"]],
  ["zsh", ".zshrc", 'PS1="%% "; autoload -Uz compinit; compinit -u\n', ["-d", "-i"]],
];

export function describeInstalls({ root }) {
  it("a project that it made passes its tests, builds and runs after njia upgrade", () => {
    const project = join(folderWith(), "shop");
    succeed(RUNTIME, [join(root, "dist/tool/main.js"), "new", project, "--yes"]);
    npmInstall(project);
    succeed(RUNTIME, [TOOL, "upgrade", project]);
    npmInstall(project);
    for (const script of ["test", "check", "build"]) succeed("npm", ["run", script], project);
    expect(readFileSync(join(project, "node_modules/njia/dist/index.js"))).toEqual(
      readFileSync(join(ROOT, "dist/index.js")),
    );
    expect(succeed(RUNTIME, ["dist/main.cjs", "greet", "Asha"], project).stdout).toBe("Hello, Asha!\n");
  });

  it.each(SHELLS.filter(([shell]) => hasTool(shell)))(
    "the completion that it installed for %s works, is not added again, and can be removed",
    async (shell, rc, start, args) => {
      const programOf = (njia) => {
        const folder = linkInto(folderWith({ "main.mjs": APP }), { njia });
        return folderWith({ shop: `#!/bin/sh\nexec "${RUNTIME}" "${folder}/main.mjs" "$@"\n` });
      };
      // Where bash-completion is installed, the system's start-up file loads it.
      const system = "/usr/share/bash-completion/bash_completion";
      const own = shell === "bash" ? `${start}[ ! -f ${system} ] || . ${system}\n` : start;
      const HOME = folderWith({ [rc]: own });
      const [before, now] = [root, ROOT].map((njia) => ({ HOME, PATH: `${programOf(njia)}:${process.env.PATH}` }));
      const change = (verb, env) => {
        expect(run("shop", ["completion", verb, shell, "--yes"], { env }).status).toBe(0);
        return readFileSync(join(HOME, rc), "utf8");
      };

      const installed = change("install", before);
      const pty = openPty(shell, args, { cwd: HOME, env: now });
      await pty.endsWith("%");
      pty.type("shop mi\t\r");
      await pty.endsWith("migrated", "%");
      expect([change("install", now), change("uninstall", now)]).toEqual([installed, own]);
    },
  );
}
