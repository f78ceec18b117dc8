import type { LineState } from "./line-state.js";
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

/** A word that could be typed. */
export interface MenuItem {
  readonly value: string;
  readonly description?: string | undefined;
  /** Whether the word goes on, so that no space should follow. */
  readonly partial: boolean;
}

/** The candidates for the word before the cursor. */
export interface Offer {
  readonly items: readonly MenuItem[];
  /** Where the word starts in the line, and what is typed of it, without quotes. */
  readonly start: number;
  readonly typed: string;
  /** A value as it must stand in the line. One that is not finished leaves its quote open. */
  spell(value: string, isFinished: boolean): string;
}

/** The candidates that Tab lists and cycles through. */
export interface Menu extends Offer {
  /** The item in the line; -1 before the first is picked. */
  readonly index: number;
}

/** The line editor between two keys. */
export interface EditorState {
  readonly line: LineState;
  readonly vi?: ViState | undefined;
  readonly browsing?: Browsing | undefined;
  readonly search?: Search | undefined;
  readonly menu?: Menu | undefined;
  /** Where a selection began. It reaches to the cursor. */
  readonly anchor?: number | undefined;
  /** The last word that was just put in: where it starts, and the entry of history that it came from. */
  readonly borrowed?: { readonly start: number; readonly index: number } | undefined;
}

/** What a key asks of the world outside the editor. */
export type Effect = "submit" | "cancel" | "exit" | "complete" | "clear" | "suspend";

export interface Step {
  readonly state: EditorState;
  readonly effect?: Effect;
}
