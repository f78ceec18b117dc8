import { banOnQuestions } from "../device/quiet.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { drawWidget } from "../widgets/content.js";
import type { Renderable } from "../widgets/renderable.js";

/** Whether a person reads the process's stdout as it comes. Under `--json`, a command's output is stderr. */
export function mayPage(terminal: ITerminal): boolean {
  const device = deviceOf(terminal);
  const { input, out, err } = device;
  return device.process !== undefined && input.isTty && out.isTty && out !== err && !banOnQuestions(device);
}

/**
 * Shows text or a widget in the user's pager if it is taller than the window, and prints it otherwise.
 *
 * @example
 * await page(terminal, await readFile("CHANGELOG.md", "utf8"));
 */
export async function page(terminal: ITerminal, content: string | Renderable): Promise<void> {
  const { columns = Infinity, colorLevel } = deviceOf(terminal).out;
  const drawn = typeof content === "string" ? content : drawWidget(content, columns, colorLevel > 0).join("\n");
  const text = drawn === "" || drawn.endsWith("\n") ? drawn : `${drawn}\n`;
  const isPaged = mayPage(terminal) && (await (await import("./pager.js")).showInPager(terminal, text));
  if (!isPaged) terminal.write(text);
}
