import { once } from "node:events";
import { CliError, createApp } from "njia";
import { ask } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";

export function replApp(options = {}) {
  const app = createApp({ name: "app" })
    .addService("count", () => ({ value: 0 }))
    .addRepl({ prompt: "> ", ...options });
  app.map("say <*words>").withHandler(({ words }) => JSON.stringify(words));
  app.map("count").withHandler((_args, { services }) => ++services.count.value);
  app.map("fail <code:int>").withHandler(({ code }) => Promise.reject(new CliError("failed", { exitCode: code })));
  app.map("greet").withHandler(async (_args, { terminal }) => `hi ${await ask(terminal, "Who?")}`);
  app.map("wait").withHandler((_args, { signal }) => once(signal, "abort").then(() => "aborted"));
  app.map("hang").withHandler(() => new Promise(() => {}));
  app
    .map("go <city:(Nairobi|New York|New Delhi)> --fast")
    .withDescription("Travel")
    .withHandler(({ city }) => city);
  return app;
}

/** Queues keys: text as it stands, and `<name>` for a named key. */
export function type(terminal, keys) {
  for (const part of keys.split(/(<[^<>]+>)/)) {
    if (/^<.+>$/.test(part)) terminal.queueKey(part.slice(1, -1));
    else terminal.queueKeys(part);
  }
  return terminal;
}

/** Types the keys into a REPL, and gives its screen just before the input ends. */
export async function screenAfter(keys, options = {}, terminalOptions = {}) {
  const terminal = new TestTerminal({ interactive: true, color: true, ...terminalOptions }).keepInputOpen();
  const running = runCli(replApp(options), "-i", { terminal: type(terminal, keys) });
  await terminal.waitForRead({ timeout: 30_000 });
  const screen = await terminal.screen();
  terminal.endInput();
  return { screen, ...(await running) };
}
