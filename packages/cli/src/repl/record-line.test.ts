import { existsSync, readFileSync } from "node:fs";
import { createApp } from "njia";
import { runCli, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { folderWith } from "../../../../tests/support/processes.js";

const ALIASES = { li: ["login"], pin: ["unlock", "--pin"], s: ["say"], rm: ["remove"] };
const pasted = (text) => `\x1b[200~${text}\x1b[201~`;

it.each([
  ["li hunter2", false],
  ["pin 1234", false],
  ["li hunter2 surplus", false],
  ["--verbose li hunter2", false],
  ["rm a", false],
  [pasted("say a\nli hunter2"), false],
  [pasted("li hunter2\ns a"), false],
  [pasted("exit\nli hunter2"), false],
  [pasted("s a\ns b"), true],
  [pasted("exit\nsay a"), true],
  ["s a", true],
  ["nonsense", true],
])("judges %j by what it runs: kept is %s", async (line, isKept) => {
  const historyFile = `${folderWith({})}/history.jsonl`;
  const app = createApp({ name: "app" })
    .addRepl({ historyFile, historyIgnore: ["remove *"] })
    .onUnknownCommand(([word, ...rest]) => ALIASES[word] && [...ALIASES[word], ...rest]);
  for (const pattern of ["login <password>", "say <word>", "remove <name>"]) app.map(pattern).withHandler(() => "ran");
  app
    .map("unlock")
    .withOption("--pin <pin>", { secret: true })
    .withHandler(() => "ran");
  await runCli(app, "-i", { terminal: new TestTerminal({ interactive: true, input: `${line}\r` }) });
  const stored = existsSync(historyFile) ? readFileSync(historyFile, "utf8").trim().split("\n") : [];
  expect(stored).toHaveLength(Number(isKept));
});
