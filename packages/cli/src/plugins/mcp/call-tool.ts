import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { captureOutput, isRenderable, recordingTerminal } from "@njia/terminal/internal";
import { sanitize, stripAnsi } from "@njia/terminal/text";
import type { Context } from "../../routing/routes/context.js";
import type { Route } from "../../routing/routes/route.js";
import { reportFailure } from "../../run/report-failure.js";
import { toJson } from "../../run/to-json.js";
import { toCallValues } from "./call-values.js";

function toResult(output: string, exitCode: number, value: unknown): CallToolResult {
  const text = stripAnsi(sanitize(output)).replace(/\n$/, "");
  const json = typeof value === "object" && value !== null && !isRenderable(value) ? toJson(value, 2) : undefined;
  // The protocol asks for structured content as text too. A view has drawn something else in its place.
  const texts = [
    text || (exitCode === 0 ? "" : `failed with exit code ${exitCode}`),
    json && !text.endsWith(json) ? json : "",
  ];
  return {
    content: texts.filter(Boolean).map((block) => ({ type: "text", text: block })),
    ...(json?.startsWith("{") ? { structuredContent: JSON.parse(json) } : {}),
    ...(exitCode === 0 ? {} : { isError: true }),
  };
}

/** Runs a route for a client, on a terminal of its own that has no input. */
export async function callTool(
  { session, env }: Context<unknown>,
  route: Route,
  args: Readonly<Record<string, unknown>>,
  signal: AbortSignal,
): Promise<CallToolResult> {
  let output = "";
  const terminal = recordingTerminal((text) => {
    output += text;
  });
  try {
    const values = toCallValues(route, args);
    const { exitCode, value } = await captureOutput(terminal, () => session.call(route, values, { terminal, signal }));
    return toResult(output, exitCode, value);
  } catch (error) {
    // Wrong arguments are a tool error rather than a protocol error, so that a model gets to read it.
    reportFailure(error, terminal, env, false);
    return toResult(output, 1, undefined);
  }
}
