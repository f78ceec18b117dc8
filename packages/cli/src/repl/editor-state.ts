import type { LineState } from "@njia/terminal/internal";
import type { Completion } from "../completion/candidate.js";
import type { Quote } from "../shell/split-line.js";
import type { ViState } from "./vi-mode.js";

/** A walk through history with the arrow keys. */
export interface Browsing {
  /** What was typed before the walk. Only entries that start with it are visited. */
  readonly draft: string;
  readonly index: number;
}

/** A Ctrl+R search. */
export interface Search {
  readonly query: string;
  /** The entry that is showing; the history's length when there is none. */
  readonly index: number;
  readonly hasFailed: boolean;
}

/** The candidates that Tab lists and cycles through. */
export interface Menu {
  readonly items: readonly Completion[];
  /** The item in the line; -1 before the first is picked. */
  readonly index: number;
  /** Where the word starts in the line, and the quote it was opened with. */
  readonly start: number;
  readonly quote: Quote | undefined;
}

/** The REPL's line editor between two keys. */
export interface EditorState {
  readonly line: LineState;
  readonly vi?: ViState | undefined;
  readonly browsing?: Browsing | undefined;
  readonly search?: Search | undefined;
  readonly menu?: Menu | undefined;
}

/** What a key asks of the world outside the editor. */
export type Effect = "submit" | "cancel" | "exit" | "complete" | "clear";

export interface Step {
  readonly state: EditorState;
  readonly effect?: Effect;
}
