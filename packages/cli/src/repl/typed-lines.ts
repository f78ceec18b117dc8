import { sanitize, style } from "@njia/terminal";
import { deviceOf, newLine, Surface } from "@njia/terminal/internal";
import type { Run } from "../run/run.js";
import { wordsAtEnd } from "../shell/split-line.js";
import { press } from "./editor.js";
import type { EditorState } from "./editor-state.js";
import { type Look, viewEditor, withPrompt } from "./editor-view.js";
import { highlight } from "./highlight.js";
import type { History } from "./history.js";
import { createKeymap, type Keymap } from "./keymap.js";
import { offer } from "./menu.js";
import type { ReplOptions } from "./repl-options.js";
import { INSERT_MODE } from "./vi-mode.js";

/** Reads lines from a person, through the line editor. */
export class TypedLines {
  readonly #run: Run;
  readonly #options: ReplOptions;
  readonly #history: History;
  readonly #keymap: Keymap;
  /** Killed text outlives its line. */
  #kills: readonly string[] = [];

  constructor(run: Run, options: ReplOptions, history: History) {
    this.#run = run;
    this.#options = options;
    this.#history = history;
    this.#keymap = createKeymap(options.keyBindings);
  }

  /** The next line; `""` after Ctrl+C, and `undefined` after Ctrl+D or the end of input. */
  async read(exitCode: number): Promise<string | undefined> {
    const run = this.#run;
    const { prompt = `${run.app.name}> ` } = this.#options;
    const device = deviceOf(run.terminal);
    const output = device.out.isTty ? device.out : device.err;
    const around = { keymap: this.#keymap, history: this.#history.entries };
    const look: Look = {
      prompt: sanitize(typeof prompt === "string" ? prompt : prompt({ exitCode })),
      history: around.history,
      hasColor: output.colorLevel > 0,
      highlight: (text) => (look.hasColor ? highlight(run, text) : text),
    };

    let state: EditorState = { line: newLine(this.#kills), vi: this.#keymap.isVi ? INSERT_MODE : undefined };
    let ending = "";
    const reader = await device.input.reader();
    const releaseRaw = device.input.raw.hold();
    const surface = new Surface(
      { ...device, err: output },
      (width, height) => viewEditor(state, look, width, height),
      true,
    );
    try {
      for (;;) {
        run.cancellation.throwIfStopped();
        const key = await reader.readKey();
        const step = key ? press(state, key, around) : { state, effect: "exit" };
        state = step.state;
        if (step.effect === "exit") return undefined;
        if (step.effect === "submit") return state.line.text;
        if (step.effect === "cancel") {
          ending = style.dim("^C");
          return "";
        }
        if (step.effect === "clear") run.terminal.clear();
        if (step.effect === "complete") {
          const { words } = wordsAtEnd(state.line.text.slice(0, state.line.cursor));
          state = offer(state, await run.session.complete(words));
        }
        if (!reader.unread) surface.draw();
      }
    } finally {
      this.#kills = state.line.kills;
      surface.close([withPrompt(look.prompt, look.highlight(state.line.text)) + ending]);
      releaseRaw();
    }
  }
}
