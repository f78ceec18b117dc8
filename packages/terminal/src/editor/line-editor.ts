import { holdsCtrlC, typedText } from "../device/input/typed-text.js";
import { ownerOf } from "../live/owner.js";
import { Surface } from "../live/surface.js";
import { deviceOf } from "../terminal/device-of.js";
import type { ITerminal } from "../terminal/interfaces.js";
import { sanitize } from "../text/escapes.js";
import { safeLine } from "../text/lines.js";
import { style } from "../text/style/style.js";
import type { EditorState, Offer } from "./editor-state.js";
import { type Look, viewEditor, withPrompt } from "./editor-view.js";
import { createKeymap, type KeyBindings, type Keymap } from "./keymap.js";
import { newLine } from "./line-state.js";
import { showOffer } from "./menu.js";
import { press } from "./press.js";
import { INSERT_MODE } from "./vi-mode.js";

/** What the editor needs to know about the text that is typed into it. */
export interface Language {
  highlight(text: string): string;
  /** Whether Enter may submit the text, rather than start a further line of it. */
  isComplete(text: string): boolean;
  /** The last word of a text, as it is written there. */
  lastWord(text: string): string;
  /** The candidates for the end of a text. */
  complete(text: string): Promise<Offer>;
}

/** Reads lines from a person, with history, search and completion. */
export class LineEditor {
  readonly #terminal: ITerminal;
  readonly #language: Language;
  readonly #keymap: Keymap;
  readonly #continuation: string;
  /** Killed text outlives its line. */
  #kills: readonly string[] = [];

  /** Throws a `RangeError` for key bindings that it does not know. */
  constructor(terminal: ITerminal, language: Language, bindings: KeyBindings | undefined, continuation = "… ") {
    this.#continuation = safeLine(continuation);
    this.#terminal = terminal;
    this.#language = language;
    this.#keymap = createKeymap(bindings);
  }

  /** The next line; `""` after Ctrl+C, and `undefined` after Ctrl+D or the end of input. */
  read(prompt: string, history: readonly string[], signal: AbortSignal): Promise<string | undefined> {
    const device = deviceOf(this.#terminal);
    return ownerOf(device).turns.take(() =>
      device.out.isTty || device.err.isTty ? this.#edit(prompt, history, signal) : this.#readPlainly(prompt),
    );
  }

  /** On a dumb terminal, which edits lines by itself. */
  async #readPlainly(prompt: string): Promise<string | undefined> {
    const { turns } = ownerOf(deviceOf(this.#terminal));
    let text: string | undefined;
    do {
      const lead = text === undefined ? sanitize(prompt) : this.#continuation;
      const line = await turns.readOwn(() => this.#terminal.writeError(lead).readLine());
      if (line !== undefined && holdsCtrlC(line)) return "";
      text = line === undefined ? undefined : (text === undefined ? "" : `${text}\n`) + typedText(line);
    } while (text !== undefined && !this.#language.isComplete(text));
    if (text === undefined) this.#terminal.writeErrorLine();
    return text;
  }

  async #edit(prompt: string, history: readonly string[], signal: AbortSignal): Promise<string | undefined> {
    const language = this.#language;
    const device = deviceOf(this.#terminal);
    const owner = ownerOf(device);
    const output = device.out.isTty ? device.out : device.err;
    const around = { keymap: this.#keymap, history, isComplete: language.isComplete, lastWord: language.lastWord };
    const look: Look = {
      prompt: sanitize(prompt),
      continuation: this.#continuation,
      history,
      hasColor: output.colorLevel > 0,
      highlight: (text) => (look.hasColor ? language.highlight(text) : text),
    };

    let state: EditorState = { line: newLine(this.#kills), vi: this.#keymap.isVi ? INSERT_MODE : undefined };
    let ending = "";
    const reader = await device.input.reader();
    const releaseRaw = await owner.takeKeyboard(device);
    const surface = new Surface(
      { ...device, err: output },
      (width, height) => viewEditor(state, look, width, height),
      true,
    );
    try {
      for (;;) {
        signal.throwIfAborted();
        const key = await reader.readKey();
        const step = key ? press(state, key, around) : { state, effect: "exit" };
        state = step.state;
        if (step.effect === "exit") return undefined;
        if (step.effect === "submit") return state.line.text;
        if (step.effect === "cancel") {
          ending = style.dim("^C");
          return "";
        }
        if (step.effect === "clear") this.#terminal.clear();
        if (step.effect === "suspend") owner.suspend();
        if (step.effect === "complete")
          state = showOffer(state, await language.complete(state.line.text.slice(0, state.line.cursor)));
        if (!reader.unread) surface.draw();
      }
    } finally {
      this.#kills = state.line.kills;
      surface.close([withPrompt(look, look.highlight(state.line.text)) + ending]);
      releaseRaw();
    }
  }
}
