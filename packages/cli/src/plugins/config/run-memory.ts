import { runText } from "../../messages/run.js";
import type { Context, Session } from "../../routing/routes/context.js";
import { listed, MOST_WARNED } from "./problem.js";
import type { Pipes } from "./read-text.js";

/** What the commands of one run share. */
interface Memory {
  readonly warned: Set<string>;
  readonly pipes: Pipes;
  /** A singleton may still hold a secret that an earlier command has read. */
  readonly secrets: Set<string>;
}

const memories: WeakMap<Session, Memory> = new WeakMap();

export function memoryOf(session: Session): Memory {
  const memory = memories.get(session) ?? { warned: new Set(), pipes: new Map(), secrets: new Set() };
  memories.set(session, memory);
  return memory;
}

/** Prints each warning once in a run, however many commands it has. */
export function warnOnce({ session, terminal }: Context<unknown>, warnings: readonly string[]): void {
  const known = memoryOf(session).warned;
  for (const warning of listed(warnings, MOST_WARNED)) {
    if (!known.has(warning)) terminal.writeErrorLine(runText("warning", { message: warning }));
    known.add(warning);
  }
}
