import { statSync } from "node:fs";
import { placeOf } from "../device/command-scope.js";
import { chordOf } from "../device/input/key.js";
import { pathCandidates } from "../device/path-candidates.js";
import { absolutePath, type Place } from "../device/place.js";
import { typable } from "../editor/line-state.js";
import { commonPrefix } from "../editor/menu.js";
import { promptsText } from "../messages/prompts.js";
import { questionsText } from "../messages/questions.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import { truncate } from "../text/truncate.js";
import { type Prompt, type Verdict, validated } from "./prompt.js";
import type { AskPathOptions } from "./question-options.js";
import { textPrompt } from "./text-prompt.js";

const MOST_LISTED = 6;

function verdictOn(text: string, kind: AskPathOptions["kind"], place: Place): Verdict<string> {
  if (text === "" || text.includes("\0")) return { problem: questionsText("givePath") };
  const value = absolutePath(text, place);
  if (kind !== "file" && kind !== "dir") return { value, shown: text };
  try {
    const isFolder = statSync(value, { throwIfNoEntry: false })?.isDirectory();
    if (isFolder === undefined) return { problem: questionsText(kind === "file" ? "noFile" : "noFolder") };
    return isFolder === (kind === "dir")
      ? { value, shown: text }
      : { problem: questionsText(isFolder ? "notAFile" : "notAFolder") };
  } catch (error) {
    return { problem: questionsText("unreachable", { reason: Object(error).code }) };
  }
}

export function pathPrompt(
  terminal: ITerminal,
  { kind, default: fallback = "", validate }: AskPathOptions,
): Prompt<string> {
  const place = placeOf(deviceOf(terminal));
  const line = textPrompt((text) => validated(verdictOn(text || fallback, kind, place), validate), {
    hint: fallback && ` (${safeLine(fallback)})`,
    placeholder: questionsText("completeKey"),
  });
  /** What the last Tab has found, if that was several. Each further Tab takes the next. */
  let menu: string[] = [];
  let chosen = -1;

  const complete = (): void => {
    if (menu.length > 0) {
      chosen = (chosen + 1) % menu.length;
      line.setText(menu[chosen] ?? "");
      return;
    }
    const found = pathCandidates(line.text(), kind === "dir", place).filter(({ value }) => typable(value) === value);
    const prefix = commonPrefix(found);
    if (prefix.length >= line.text().length && prefix !== "") line.setText(prefix);
    if (found.length > 1) menu = found.map(({ value }) => value);
  };
  return {
    ...line,
    press(key) {
      if (chordOf(key) === "tab") return void complete();
      [menu, chosen] = [[], -1];
      return line.press(key);
    },
    view(title, width, height) {
      const frame = line.view(title, width, height);
      const count = Math.max(0, Math.min(MOST_LISTED, height - frame.lines.length - 1));
      const first = Math.max(0, chosen - count + 1);
      const rows = menu.slice(first, first + count).map((path, at) => {
        const name = safeLine(path.replace(/^.*[\\/](?=.)/, ""));
        return first + at === chosen ? style.cyan(`› ${name}`) : style.dim(`  ${name}`);
      });
      const hidden = menu.length - rows.length;
      if (hidden > 0) rows.push(style.dim(`  ${promptsText("andMore", { count: hidden })}`));
      return { ...frame, lines: [...frame.lines, ...rows.map((row) => truncate(row, width))] };
    },
  };
}
