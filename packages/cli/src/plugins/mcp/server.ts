import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { JSONRPCMessage } from "@modelcontextprotocol/sdk/types.js";
import { captureOutput, divertToStderr, importPeer } from "@njia/terminal/internal";
import { safeLine } from "@njia/terminal/text";
import type { RunnableApp } from "../../app/builders/app-types.js";
import type { Context } from "../../routing/routes/context.js";
import type { Route } from "../../routing/routes/route.js";
import { callTool } from "./call-tool.js";
import { LineTransport } from "./line-transport.js";
import { describeTool, nameTools } from "./tools.js";

/** How long running calls get to answer after the input has ended, in ms, before they are aborted. */
const GRACE = 1000;

async function run(app: RunnableApp, isExposed: (route: Route) => boolean, context: Context<unknown>): Promise<void> {
  const [{ Server }, protocol] = await importPeer("@modelcontextprotocol/sdk", "the mcp command", () =>
    Promise.all([import("@modelcontextprotocol/sdk/server/index.js"), import("@modelcontextprotocol/sdk/types.js")]),
  );
  const { terminal, signal } = context;
  const tools = nameTools(
    (await app.routes()).filter((route) => !route.hidden && !route.fromPlugin && isExposed(route)),
    app.name,
  );
  const running: Set<Promise<unknown>> = new Set();

  // The SDK's higher-level server wants Zod schemas; this one takes JSON Schema as it is.
  const server = new Server(
    { name: app.name, version: app.version ?? "0.0.0" },
    { capabilities: { tools: {} }, instructions: app.description },
  );
  server.onerror = (error) => signal.aborted || terminal.writeErrorLine(safeLine(`mcp: ${error.message}`));
  server.setRequestHandler(protocol.ListToolsRequestSchema, () => ({
    tools: Array.from(tools, ([name, route]) => describeTool(name, route, app.name)),
  }));
  server.setRequestHandler(protocol.CallToolRequestSchema, ({ params }, request) => {
    const route = tools.get(params.name);
    if (!route) throw new protocol.McpError(protocol.ErrorCode.InvalidParams, `Unknown tool: ${params.name}`);
    const call = callTool(context, route, params.arguments ?? {}, request.signal).finally(() => running.delete(call));
    running.add(call);
    return call;
  });

  const transport = new LineTransport<JSONRPCMessage>(terminal, signal);
  await server.connect(transport);
  await transport.ended;

  await nextTurn();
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
  return captureOutput(divertToStderr(context.terminal), () => run(app, isExposed, context));
}
