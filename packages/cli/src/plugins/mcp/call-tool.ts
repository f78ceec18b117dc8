import { captureOutput, isRenderable, recordingTerminal } from "@njia/terminal/internal";
import { sanitize, stripAnsi } from "@njia/terminal/text";
import { CliError } from "../../errors.js";
import type { Context } from "../../routing/routes/context.js";
import { pathOf } from "../../routing/values/standard-schema.js";
import { CommandContext } from "../../run/command/command-context.js";
import { reportFailure } from "../../run/command/report-failure.js";
import { toJson } from "../../run/command/to-json.js";
import { toCallValues } from "./call-values.js";
import { progressNotes } from "./progress-notes.js";
import type { Call, ToolResult } from "./sdk.js";
import type { OfferedRoute } from "./tools.js";

function toResult(output: string, exitCode: number, value: unknown): ToolResult {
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

/** A result as its route's schema gives it, since a client may refuse one that does not fit. */
async function structured({ route, isWrapped }: OfferedRoute, value: unknown): Promise<Record<string, unknown>> {
  const checked = (await route.output?.["~standard"].validate(value)) ?? { value };
  if (!checked.issues) return JSON.parse(toJson(isWrapped ? { result: checked.value ?? null } : checked.value));
  const problems = checked.issues.map((issue) => [pathOf(issue).join("."), issue.message].filter(Boolean).join(": "));
  throw new CliError(
    `the command ran, but its result does not fit its output schema: ${problems.slice(0, 10).join("; ")}`,
  );
}

/** Runs a route for a client, on a terminal of its own that has no input. */
export async function callTool(context: Context<unknown>, offered: OfferedRoute, call: Call): Promise<ToolResult> {
  const { route } = offered;
  const { args, signal } = call;
  let output = "";
  const terminal = recordingTerminal((text) => {
    output += text;
  }, progressNotes(call));
  try {
    const values = toCallValues(route, args);
    const { exitCode, value } = await captureOutput(terminal, () =>
      context.session.call(route, values, { terminal, signal }),
    );
    if (!route.output) return toResult(output, exitCode, value);
    const { structuredContent: _unchecked, ...result } = toResult(output, exitCode, value);
    return exitCode === 0 ? { ...result, structuredContent: await structured(offered, value) } : result;
  } catch (error) {
    // Wrong arguments are a tool error rather than a protocol error, so that a model gets to read it.
    reportFailure(error, { run: CommandContext.runOf(context), terminal });
    return toResult(output, 1, undefined);
  }
}
