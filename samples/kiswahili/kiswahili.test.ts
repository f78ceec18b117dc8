import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runCli, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { folderWith, ROOT } from "../../tests/support/processes.js";
import { app } from "./app.js";
import { messages } from "./messages.js";

/** Each English text of the catalogue, as its area, its key and itself. */
const english = ["cli", "terminal"].flatMap((name) => {
  const folder = join(ROOT, "packages", name, "src/messages");
  return readdirSync(folder).flatMap((file) =>
    Array.from(readFileSync(join(folder, file), "utf8").matchAll(/^ {2}(\w+):\s+(["'])(.*)\2,$/gm), (found) => [
      file.replace(".ts", ""),
      found[1],
      found[3],
    ]),
  );
});
const wordsOf = (text) =>
  text
    .replace(/\{\w+\}|'[^' ]*'|-+[a-z][\w-]*|[\w-]*[./~=$]\S*\w/g, " ")
    .toLowerCase()
    .match(/[a-z]{3,}/g) ?? [];
/** Names and what must be typed, which are the same in any language. */
const NAMES =
  "json toml yaml url uuid utf nul latin mib mcp stdin stdout stderr stdio int bigint tab esc enter home bash zsh fish powershell https";
const TYPED = "help completion install uninstall shell exit quit history clear script string source text";
const ENGLISH_WORDS = new Set(english.flatMap(([, , text]) => wordsOf(text)).filter((word) => !NAMES.includes(word)));

it("has every text, with its slots, and no English word", () => {
  expect(english.length).toBeGreaterThan(250);
  for (const [area, key, text] of english) {
    const translated = messages[area][key];
    if (typeof translated === "function") continue;
    const slots = (one) => [...new Set(one.match(/\{\w+\}/g))].sort();
    expect([key, slots(translated), wordsOf(translated).filter((word) => ENGLISH_WORDS.has(word))]).toEqual([
      key,
      slots(text),
      [],
    ]);
  }
});

it.each([
  ...["--help", "nunua --help", "completion --help", "docs markdown", "nunau", "nunua", "nunua embe x", "nunua chai 1"],
  ...["nunua embe 1 --lini 1/2/2024", "nunua embe 1 --lin", "nunua embe 1 2", "nunua embe 1", "ghairi 1"],
  ...["completion install", "completion install fish", "completion uninstall zsh"],
])("says %j without English", async (line) => {
  const { stdout, stderr } = await runCli(app, line, { env: { HOME: folderWith() } });
  expect(stdout + stderr).not.toBe("");
  expect(wordsOf(stdout + stderr).filter((word) => ENGLISH_WORDS.has(word) && !TYPED.includes(word))).toEqual([]);
});

it("asks, and converses, without English", async () => {
  const terminal = new TestTerminal({
    interactive: true,
    input: "help\nnunua\n\nx\n\x152\nghairi 1\nlabda\n\x15ndiyo\n\x12zz",
  });
  const { stdout, stderr } = await runCli(app, "-i", { terminal });
  expect(stdout).toMatch(/Umeagiza: embe × 2.*Agizo 1 limeghairiwa.*hakuna/s);
  const shown = (stdout + stderr).replace(/\x1b\[[\d;?]*[a-zA-Z]/g, " ");
  expect(wordsOf(shown).filter((word) => ENGLISH_WORDS.has(word) && !TYPED.includes(word))).toEqual([]);
});

it("keeps its error codes", async () => {
  expect(JSON.parse((await runCli(app, "nunua embe x --json")).stderr)).toMatchObject({
    code: "invalid_value",
    message: "thamani 'x' si halali kwa <idadi>: ilitarajiwa namba kamili",
  });
});
