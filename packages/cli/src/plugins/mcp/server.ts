import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { safeLine } from "@njia/terminal/text";
import type { RunnableApp } from "../../app/builders/app-types.js";
import { type ServerHost, serverHostOf } from "../../plugin-host.js";
import type { Context } from "../../routing/routes/context.js";
import type { Route } from "../../routing/routes/route.js";
import { callTool } from "./call-tool.js";
import { LineTransport } from "./line-transport.js";
import { loadSdk, type Offer } from "./sdk.js";
import { nameTools, offerRoute } from "./tools.js";

/** How long running calls get to answer after the input has ended, in ms, before they are aborted. */
const GRACE = 1000;
const INVALID_PARAMS = -32602;

async function run(
  app: RunnableApp,
  isExposed: (route: Route) => boolean,
  context: Context<unknown>,
  host: ServerHost,
): Promise<void> {
  const start = await loadSdk();
  const { terminal, signal } = context;
  const routes = nameTools(
    (await app.routes()).filter((route) => !route.hidden && !route.fromPlugin && isExposed(route)),
    app.name,
  );
  const offered = new Map(Array.from(routes, ([name, route]) => [name, offerRoute(name, route, app.name, host.held)]));
  const running: Set<Promise<unknown>> = new Set();
  const offer: Offer = {
    info: { name: app.name, version: app.version ?? "0.0.0" },
    instructions: app.description,
    tools: Array.from(offered.values(), ({ tool }) => tool),
    onError: (error) => void (signal.aborted || terminal.writeErrorLine(safeLine(`mcp: ${error.message}`))),
    call(call) {
      const called = offered.get(call.name);
      if (!called) throw Object.assign(new Error(`Unknown tool: ${call.name}`), { code: INVALID_PARAMS });
      const result = callTool(host, called, call).finally(() => running.delete(result));
      running.add(result);
      return result;
    },
  };

  const transport = new LineTransport(terminal, signal);
  const server = await start(offer, transport);
  await transport.ended;
  host.stopWaiting();

  await nextTurn();
  // Calls that were stopped with the server are ending, and each must get its answer.
  if (signal.aborted) await Promise.all(running);
  const patience = new AbortController();
  await Promise.race([Promise.all(running), sleep(GRACE, undefined, { signal: patience.signal })]);
  patience.abort();
  await nextTurn();
  await server.close();
  await Promise.all(running);
}

/** Serves tools until the input ends. Whatever is printed outside a call goes to stderr. */
export function serve(
  app: RunnableApp,
  isExposed: (route: Route) => boolean,
  context: Context<unknown>,
): Promise<void> {
  const host = serverHostOf(context);
  return host.ownStdout(() => run(app, isExposed, context, host));
}
