// Prints the README's picture: the hub sample on a pseudo-terminal, against its own server.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pty from "@lydell/node-pty";
import { ROOT } from "./commands.mjs";
import { COLUMNS, screenSvg } from "./screen-svg.mjs";

const SAMPLE = join(ROOT, "samples/dist/hub");
const HOME = mkdtempSync(join(tmpdir(), "njia-"));
const server = spawn(process.execPath, [join(SAMPLE, "server/main.js")], { env: { PORT: "0" } });
const [, host, token] = /(http\S+)\. .* (\w+)\./.exec(String(await once(server.stdout, "data"))) ?? [];
const env = { HOME, TERM: "xterm-256color", HUB_SETTINGS__HOST: String(host), HUB_SETTINGS__BUILD: "echo built" };

/**
 * Runs one command line, and gives all that it showed.
 * @param {string} line
 * @param {[shown: string, typed: string][]} answers
 * @returns {Promise<string>}
 */
async function sit(line, answers = []) {
  const child = pty.spawn(process.execPath, [join(SAMPLE, "main.js"), ...line.split(" ")], {
    cols: COLUMNS,
    rows: 40,
    env,
  });
  let output = `\x1b[2m$\x1b[22m hub ${line}\n`;
  child.onData((text) => {
    output += text;
    if (answers[0] && output.includes(answers[0][0])) child.write(answers.shift()?.[1] ?? "");
  });
  const { exitCode } = await new Promise((resolve) => child.onExit(resolve));
  if (exitCode !== 0) throw new Error(output);
  return output;
}

try {
  await sit("login", [["Token?", `${token}\r`]]);
  const screens = [
    await sit("issue create", [
      ["Title?", "Search is slow\r"],
      ["Labels?", " \r"],
      ["Body?", "It takes four seconds.\r"],
    ]),
    await sit("deploy"),
    await sit("issue list --state all"),
  ];
  console.log(await screenSvg(screens.join("\n"), "The hub sample: a form, the steps of a deployment, and a list"));
} finally {
  server.kill();
  rmSync(HOME, { recursive: true });
}
