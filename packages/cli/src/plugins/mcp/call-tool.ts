import { captureOutput, isRenderable, recordingTerminal } from "@njia/terminal/internal";
import { sanitize, stripAnsi, toJson } from "@njia/terminal/text";
import { CliError } from "../../errors.js";
import type { Context } from "../../routing/routes/context.js";
import { pathOf, type SchemaIssue } from "../../routing/values/standard-schema.js";
import { CommandContext } from "../../run/command/command-context.js";
import { plainForm } from "../../run/command/print-result.js";
import { reportFailure } from "../../run/command/report-failure.js";
import { toCallValues } from "./call-values.js";
import { progressNotes } from "./progress-notes.js";
import type { Call, ToolResult } from "./sdk.js";
import type { OfferedRoute } from "./tools.js";

/** The SDKs' clients close the connection at a message of 10 MiB. */
const MOST_MIB = 8;
const MOST_BYTES = MOST_MIB * 2 ** 20;

function tooLarge(hasFailed: boolean): ToolResult {
  const text = `the command ran${hasFailed ? " and failed" : ""}, but its result is too large: the limit is ${MOST_MIB} MiB. Ask for less, or for a file.`;
  return { content: [{ type: "text", text }], isError: true };
}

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

/** Output in which a result, where it was printed as it is, has given way to its checked form or to nothing. */
function replacePrinted(output: string, value: unknown, checked: unknown): string {
  const printed = `${plainForm(value)}\n`;
  const start = value === undefined ? -1 : output.lastIndexOf(printed);
  if (start < 0) return output;
  const shown = checked === undefined ? "" : `${plainForm(checked)}\n`;
  return output.slice(0, start) + shown + output.slice(start + printed.length);
}

function misfit(issues: readonly SchemaIssue[]): CliError {
  const problems = issues.map((issue) => [pathOf(issue).join("."), issue.message].filter(Boolean).join(": "));
  return new CliError(
    `the command ran, but its result does not fit its output schema: ${problems.slice(0, 10).join("; ")}`,
  );
}

/** Runs a route on a terminal of its own that has no input. */
async function resultOf(context: Context<unknown>, offered: OfferedRoute, call: Call): Promise<ToolResult> {
  const { route } = offered;
  const { args, signal } = call;
  let output = "";
  const terminal = recordingTerminal((text) => {
    if (output.length <= MOST_BYTES) output += text;
  }, progressNotes(call));
  try {
    const values = toCallValues(route, args);
    const { exitCode, value } = await captureOutput(terminal, () =>
      context.session.call(route, values, { terminal, signal }),
    );
    if (output.length > MOST_BYTES) return tooLarge(exitCode !== 0);
    if (!route.output) return toResult(output, exitCode, value);
    // No part may hold what the schema strips, and a client may refuse a result that does not fit.
    const unchecked = output;
    output = replacePrinted(unchecked, value, undefined);
    const checked = await route.output["~standard"].validate(value);
    if (checked.issues && exitCode === 0) throw misfit(checked.issues);
    if (checked.issues) return toResult(output, exitCode, undefined);
    const { structuredContent: _plain, ...result } = toResult(
      replacePrinted(unchecked, value, checked.value),
      exitCode,
      checked.value,
    );
    const structured = offered.isWrapped ? { result: checked.value ?? null } : checked.value;
    return exitCode === 0 ? { ...result, structuredContent: JSON.parse(toJson(structured)) } : result;
  } catch (error) {
    // Wrong arguments are a tool error rather than a protocol error, so that a model gets to read it.
    reportFailure(error, { run: CommandContext.runOf(context), terminal });
    return toResult(output, 1, undefined);
  }
}

export async function callTool(context: Context<unknown>, offered: OfferedRoute, call: Call): Promise<ToolResult> {
  const result = await resultOf(context, offered, call);
  return Buffer.byteLength(JSON.stringify(result)) > MOST_BYTES ? tooLarge(result.isError === true) : result;
}
