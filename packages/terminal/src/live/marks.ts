import { isSilenced } from "../device/quiet.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { GLYPHS } from "./glyphs.js";

export const MARKS: Readonly<Record<"done" | "warning" | "failed" | "interrupted" | "info", () => string>> = {
  done: () => style.green(GLYPHS.success),
  warning: () => style.yellow(GLYPHS.warning),
  failed: () => style.red(GLYPHS.failure),
  interrupted: () => style.yellow(GLYPHS.interrupted),
  info: () => style.blue(GLYPHS.info),
};

export function checkMark(mark: string, allowed: readonly string[]): void {
  if (allowed.includes(mark)) return;
  const names = allowed.map((name) => `"${name}"`);
  throw new RangeError(
    `a mark is ${names.slice(0, -1).join(", ")} or ${names.at(-1)}, but this is ${JSON.stringify(mark)}`,
  );
}

/**
 * Prints one line on stderr, with a step's mark. Under `--quiet`, only a warning or a failure is printed.
 *
 * @example
 * status(terminal, "Logged in as ana");
 */
export function status(terminal: ITerminal, text: string, mark: "done" | "warning" | "failed" | "info" = "done"): void {
  checkMark(mark, ["done", "warning", "failed", "info"]);
  if (mark === "warning" || mark === "failed" || !isSilenced(deviceOf(terminal)))
    terminal.writeErrorLine(`${MARKS[mark]()} ${safeLine(text)}`);
}
