import type { Plugin } from "../../app/builders/app-types.js";
import { runText } from "../../messages/run.js";
import type { Route } from "../../routing/routes/route.js";

/** The settings of the MCP plugin. */
export interface McpOptions {
  /** Which routes become tools. Hidden routes and those of plugins never do. @default "queries" */
  readonly expose?: "queries" | "all" | ((route: Route) => boolean);
}

/**
 * Adds the command `mcp`, a Model Context Protocol server on stdio. It needs `@modelcontextprotocol/server`, or
 * else `@modelcontextprotocol/sdk`.
 *
 * @example
 * app.use(mcp({ expose: (route) => route.kind !== "command" }));
 */
export function mcp({ expose = "queries" }: McpOptions = {}): Plugin {
  if (typeof expose !== "function" && expose !== "queries" && expose !== "all") {
    throw new TypeError(`expose must be "queries", "all" or a function, but is ${JSON.stringify(expose)}`);
  }
  const isExposed =
    typeof expose === "function" ? expose : (route: Route): boolean => expose === "all" || route.kind === "query";
  return (app) =>
    app
      .map("mcp")
      .standalone({ forwardOptions: true })
      .withDescription(runText("mcpDescription"))
      .withHandler(async (_args, context) => (await import("./server.js")).serve(app, isExposed, context));
}
