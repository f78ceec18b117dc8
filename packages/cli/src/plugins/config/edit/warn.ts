import { runText } from "../../../messages/run.js";
import type { Context } from "../../../routing/routes/context.js";
import { listed, MOST_WARNED } from "../problem.js";

export function warn({ terminal }: Context<object>, messages: readonly string[]): void {
  for (const message of listed(messages, MOST_WARNED)) terminal.writeErrorLine(runText("warning", { message }));
}
