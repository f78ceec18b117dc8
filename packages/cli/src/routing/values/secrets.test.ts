import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { createApp } from "njia";
import { logging } from "njia/behaviors";
import { config } from "njia/config";
import { docs } from "njia/docs";
import { mcp } from "njia/mcp";
import { runCli, TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../../tests/support/processes.js";
import { looksSecret, maskText, maskValue } from "./secrets.js";

function vault(repl = {}) {
  const schema = z.object({ pass: z.string().optional(), apiKey: z.enum(["a", "b"]).optional() });
  const app = createApp({ name: "vault" })
    .use(config({ sections: { db: { schema } } }))
    .use(docs())
    .use(mcp({ expose: "all" }))
    .addRepl(repl);
  app
    .map("connect --passphrase,-p? <phrase> --token? <token=SEKRET> --password-file? <source:path>")
    .withOption("--db? <db:url>", { env: "DB", cliOnly: true })
    .withOption("--pin? <pin:int>", { secret: true })
    .withOption("--sort-key? <sort:int>")
    .withOption("--token-count? <count:int>", { secret: false })
    .withOption("--proxy? <proxy=http://u:SEKRET@proxy>")
    .withHandler(() => "connected");
  app.map("login <password:int>").withHandler(() => "in");
  return app;
}

it.each([
  ["connect", { DB: "postgres://a:p#SEKRET@h/d" }, "(from DB)"],
  ["connect", { DB: "SEKRET" }, "(from DB)"],
  ["connect --db postgres://a:p#SEKRET@h/d", {}, "postgres://a:***@h/d"],
  ["connect --pin SEKRET", {}, "--pin"],
  ["connect --pasphrase=SEKRET", {}, "--passphrase"],
  ["connect postgres://u:SEKRET@h/d", {}, "u:***@h"],
  ["login SEKRET", {}, "<password>"],
  ["connect --db:apiKey=SEKRET", {}, "db.apiKey"],
  ["connect --help", {}, "http://u:***@proxy"],
  ["--help", {}, "connect"],
  ["--capabilities", {}, '"secret": true'],
  ["docs markdown", {}, "--token"],
  ["docs man", {}, "token"],
])("%s with %j gives no secret away", async (line, env, said) => {
  const { stdout, stderr } = await runCli(vault(), line, { env });
  expect(stdout + stderr).toContain(said);
  expect(stdout + stderr).not.toContain("SEKRET");
});

it("quotes a value that is no secret", async () => {
  for (const option of ["--sort-key", "--token-count"])
    expect((await runCli(vault(), `connect ${option} many`)).stderr).toContain("'many'");
});

it("sends none to an MCP client", async () => {
  const messages = [
    { id: 1, method: "tools/list" },
    { id: 2, method: "tools/call", params: { name: "connect" } },
  ].map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }));
  const input = `${messages.join("\n")}\n{"password": SEKRET}\n`;
  const { stdout, stderr } = await runCli(vault(), "mcp", { input, env: { DB: "postgres://a:p#SEKRET@h/d" } });
  expect([stdout.includes("(from DB)"), stderr.includes("not a JSON-RPC message")]).toEqual([true, true]);
  expect(stdout + stderr).not.toContain("SEKRET");
});

it("logs none that an error quotes", async () => {
  const logged = [];
  const record = ({ err, ...fields }, message) => logged.push(JSON.stringify([fields, message, err?.stack]));
  const app = createApp().addBehavior(logging({ info: record, error: record }));
  app.map("go --token <token>").withHandler(({ token }) => {
    throw new Error(`${token} is refused by redis://:SEKRET2@cache`);
  });
  await runCli(app, "go --token SEKRET");
  expect(logged.join()).toContain("*** is refused by redis://:***@cache");
  expect(logged.join()).not.toContain("SEKRET");
});

it.each([
  ...["--passphrase S", "-p S", "-pS", "--pin 1", "--pin=1", "--db:pass=S", "--db postgres://u:S@h/d"].map((rest) => [
    `connect ${rest}`,
    false,
  ]),
  ["conect --pin 1", false],
  ["login 1", false],
  ["connect # https://u:S@h", false],
  ["connect --db https://h:8080/a@b", true],
  ["connect --sort-key 1", true],
])("saves %j to history: %s", async (line, isSaved) => {
  const historyFile = join(folderWith(), "history.jsonl");
  await runCli(vault({ historyFile }), "-i", { terminal: new TestTerminal({ interactive: true }).queueLine(line) });
  expect(existsSync(historyFile) ? readFileSync(historyFile, "utf8") : "").toBe(
    isSaved ? `${JSON.stringify(line)}\n` : "",
  );
});

it("tells secret-looking names from their neighbours", () => {
  const secret = ["pass", "db:pass", "apiKey", "AUTH", "authorization", "client-secret", "connectionString", "PGPWD"];
  const open = ["bypass", "author", "maxTokens", "tokenizer", "sort-key", "keyboard", "passes", "hotkey"];
  expect([...secret, ...open].filter(looksSecret)).toEqual(secret);
});

it("masks each line of a secret that has several", async () => {
  const app = createApp();
  app.map("--token <token>").withHandler(({ token }) => {
    throw new Error(`bad key:\n  ${token.split("\r\n").slice(1).join("\n  ")}`);
  });
  expect((await runCli(app, ["--token", "first\r\nsecond\r\nthird"])).stderr).toContain("bad key:\n  ***\n  ***\n");
});

it("masks a URL's password whatever it holds", () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (password) => {
      expect(maskValue(`postgres://user:${password}@host/db`)).toBe("postgres://user:***@host/db");
    }),
    { seed: 13 },
  );
});

it.each([
  ["GET https://id.example/a?token=abc failed", ["https://id.example"], "GET ***/a?token=*** failed"],
  ["https://h/x?password=other", ["password"], "https://h/x?***=***"],
  ["postgres://me:hunter2@db", ["postgres"], "***://me:***@db"],
  ["https://h/x?token=ab&cd&page=2", ["ab&cd"], "https://h/x?token=***&page=2"],
  ["abcdefgh!", ["abcdef", "cdefgh"], "***!"],
])("lets no mask in %s hide another secret", (text, known, expected) => {
  expect(maskText(text, known)).toBe(expected);
});
