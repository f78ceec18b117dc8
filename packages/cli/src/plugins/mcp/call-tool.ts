import { sanitize, stripAnsi, toJson } from "@njia/terminal/text";
import { CliError } from "../../errors.js";
import { isRenderable, type ServerHost } from "../../plugin-host.js";
import { pathOf, type SchemaIssue } from "../../routing/values/standard-schema.js";
import { toCallValues } from "./call-values.js";
import { progressNotes } from "./progress-notes.js";
import type { Call, ToolResult } from "./sdk.js";
import { type Answer, accept, toolPrinter } from "./tool-printer.js";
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

function misfit(issues: readonly SchemaIssue[]): CliError {
  const problems = issues.map((issue) => [pathOf(issue).join("."), issue.message].filter(Boolean).join(": "));
  return new CliError(
    `the command ran, but its result does not fit its output schema: ${problems.slice(0, 10).join("; ")}`,
  );
}

async function resultOf(host: ServerHost, offered: OfferedRoute, call: Call): Promise<ToolResult> {
  const { route } = offered;
  let output = "";
  const write = (text: string): void => {
    if (output.length <= MOST_BYTES) output += text;
  };
  const answer: Answer = {};
  try {
    const { values, sent } = toCallValues(route, call.args);
    const exitCode = await host.call(route, values, {
      sent,
      write,
      onProgress: progressNotes(call),
      signal: call.signal,
      aroundPrinter: (chosen) => toolPrinter(chosen, route.output, answer),
    });
    if (answer.isTooLarge || output.length > MOST_BYTES) return tooLarge(exitCode !== 0 && !answer.isTooLarge);
    // A behavior may have swallowed a failure, so that no result came.
    if (exitCode === 0 && !("value" in answer)) await accept(undefined, route.output, answer);
    // A client may refuse a result that does not fit.
    if (answer.issues && exitCode === 0) throw misfit(answer.issues);
    if (!route.output) return toResult(output, exitCode, answer.value);
    const { structuredContent: _plain, ...result } = toResult(output, exitCode, answer.value);
    const structured = offered.isWrapped ? { result: answer.value ?? null } : answer.value;
    return exitCode === 0 ? { ...result, structuredContent: JSON.parse(toJson(structured)) } : result;
  } catch (error) {
    // Wrong arguments are a tool error rather than a protocol error, so that a model gets to read it.
    host.report(error, { write });
    return toResult(output, 1, undefined);
  }
}

export async function callTool(host: ServerHost, offered: OfferedRoute, call: Call): Promise<ToolResult> {
  const result = await resultOf(host, offered, call);
  return Buffer.byteLength(JSON.stringify(result)) > MOST_BYTES ? tooLarge(result.isError === true) : result;
}
