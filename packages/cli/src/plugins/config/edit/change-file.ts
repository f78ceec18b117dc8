import { mkdirSync } from "node:fs";
import { dirname, extname } from "node:path";
import { showControls } from "@njia/terminal/text";
import { BAD_CONFIG, CliError } from "../../../errors.js";
import { configText } from "../../../messages/config.js";
import { filesText } from "../../../messages/files.js";
import { deviceOf, hostOf } from "../../../plugin-host.js";
import type { Context } from "../../../routing/routes/context.js";
import { withLock, withSignalsPutOff } from "../../../run/files/lock.js";
import { Replacement, targetOf } from "../../../run/files/replacement.js";
import { FORMATS } from "../formats/index.js";
import { parseJson } from "../formats/json.js";
import { configError, FileProblem } from "../problem.js";
import { readExactly } from "../read-text.js";
import { parserOf } from "../sources.js";
import type { Target } from "./target-file.js";
import { changeText, formatOf, type Step } from "./text/change-text.js";
import { Draft, Unchangeable } from "./text/draft.js";

function encoded(text: string, encoding: string | undefined): Buffer {
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  return Buffer.from(text, encoding === "utf-16le" ? "utf16le" : "utf8");
}

function failure(path: string, cause: unknown, kept?: string): CliError {
  if (cause instanceof FileProblem) return configError([cause.at(path)]);
  const shown = `'${showControls(path)}'`;
  if (cause instanceof Unchangeable) {
    const message = configText("notChanged", { path: shown, reason: cause.message });
    return new CliError(message, { code: "invalid_config", exitCode: BAD_CONFIG });
  }
  const hint = kept && filesText("draftKept", { path: `'${showControls(kept)}'` });
  return new CliError(filesText("writeFailed", { path: shown }), {
    code: "write_failed",
    cause,
    ...(hint && { hint }),
  });
}

/** Sets a value in a file, or for `undefined` removes it. It says whether the file has changed. */
export async function changeFile(
  { path, kind }: Target,
  steps: readonly Step[],
  value: unknown,
  context: Context<object>,
): Promise<boolean> {
  const signal = hostOf(context).quietSignal;
  let replacement: Replacement | undefined;
  try {
    for (;;) {
      const old = readExactly(path);
      const draft = new Draft(old?.text ?? "");
      const parse = parserOf(path, draft.text);
      const isOpen = draft.text.trim() === "" && !FORMATS.has(extname(path).toLowerCase());
      if (!changeText(draft, await formatOf(isOpen ? parseJson : parse), steps, value)) return false;
      if (kind === "user") mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      const real = targetOf(path);
      // A large file takes long to edit, so the lock is held only to see that it is still the same, and to replace it.
      const replace = (isHeld: () => boolean): boolean => {
        if (readExactly(path)?.text !== old?.text) return false;
        // These steps are synchronous and signals are put off, so the draft needs no guard.
        replacement = new Replacement(real, () => () => undefined, kind === "project" ? 0o666 : 0o600);
        try {
          replacement.write(encoded(draft.exact, old?.encoding));
          replacement.finish();
          return isHeld() && replacement.replace();
        } finally {
          replacement.close();
        }
      };
      // After a signal, listening again would keep the next one from killing.
      signal.throwIfAborted();
      const takeTurn = (): Promise<boolean> => withLock(real, signal, replace);
      if (await (deviceOf(context.terminal).process ? withSignalsPutOff(takeTurn) : takeTurn())) return true;
    }
  } catch (error) {
    signal.throwIfAborted();
    throw failure(path, error, replacement?.kept);
  }
}
