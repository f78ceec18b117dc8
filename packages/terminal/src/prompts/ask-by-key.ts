import type { Device } from "../device/device.js";
import { chordOf } from "../device/input/key.js";
import { GLYPHS } from "../live/glyphs.js";
import { ownerOf } from "../live/owner.js";
import { type Frame, Surface } from "../live/surface.js";
import { untilAborted } from "../live/until-aborted.js";
import { promptsText } from "../messages/prompts.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { DEFAULT_WIDTH } from "../widgets/renderable.js";
import { cancelledBy } from "./cancel-key.js";
import { openForms } from "./form-host.js";
import { hanging, noAnswer, type Prompt, type Verdict } from "./prompt.js";

export async function askByKey<Value>(
  device: Device,
  question: string,
  prompt: Prompt<Value>,
  signal: AbortSignal | undefined,
): Promise<Value> {
  const owner = ownerOf(device);
  const reader = await device.input.reader();
  let problem = "";
  const view = (width: number, height: number): Frame => {
    // A long question breaks at spaces. Its last line is the one that the answer is typed on.
    const above = hanging(style.cyan(GLYPHS.question), style.bold(question), width);
    const last = above.pop() ?? "";
    const below = problem ? hanging(style.yellow(GLYPHS.warning), problem, width) : [];
    const frame = prompt.view(last, width, height - above.length - below.length);
    const cursor = frame.cursor && { ...frame.cursor, row: frame.cursor.row + above.length };
    return { lines: [...above, ...frame.lines, ...below], cursor };
  };
  const releaseRaw = await owner.takeKeyboard(device);
  const slot = openForms.get(device.overlays)?.open(question, prompt);
  const close = prompt.open?.(() => surface.draw(), device);
  const surface = new Surface(device, slot ? (width, height) => slot.frame(view, width, height) : view, true);
  let isAnswered = false;
  let summary = (width: number): string[] =>
    signal?.aborted ? [] : hanging(style.red(GLYPHS.failure), style.bold(question), width);
  try {
    for (;;) {
      const key = await reader.readKey(signal);
      const chord = key && chordOf(key);
      if (chord === "ctrl+c" || chord === "escape") throw cancelledBy(chord, device);
      if (!key || (chord === "ctrl+d" && prompt.isEmpty())) throw noAnswer(question);
      if (chord === "ctrl+z" && owner.suspend()) continue;
      if (chord === "shift+tab") slot?.goBack();
      const press = (): Promise<Verdict<Value> | undefined> => untilAborted(prompt.press(key), signal);
      const verdict = await (key.name === "enter" ? owner.turns.lend(press) : press());
      if (verdict && "value" in verdict) {
        const answer = verdict.shown ? style.cyan(safeLine(verdict.shown)) : style.dim(promptsText("empty"));
        summary = (width) =>
          hanging(style.green(GLYPHS.success), `${style.bold(question)} ${style.dim(GLYPHS.pointer)} ${answer}`, width);
        isAnswered = true;
        return verdict.value;
      }
      problem = verdict ? safeLine(verdict.problem) : "";
      if (problem || !reader.unread) surface.draw();
    }
  } finally {
    close?.();
    slot?.close(summary, isAnswered);
    surface.close(slot ? [] : summary(device.err.columns ?? DEFAULT_WIDTH));
    releaseRaw();
  }
}
