import { chordOf } from "../device/input/key.js";
import { decodeKey, encodeChord } from "../device/input/key-codes.js";
import { EDIT_KEYS, type EditAction } from "./edit-actions.js";
import { SELECT_KEYS, type SelectAction } from "./selection.js";

/** A set of key bindings. */
export type KeyProfile = "default" | "emacs" | "vi" | "vscode";

/** What a key can do in the REPL. The names follow readline's. */
export type KeyAction =
  | EditAction
  | SelectAction
  | "yank-last-arg"
  | "accept-line"
  | "insert-newline"
  | "cancel-line"
  | "delete-char-or-exit"
  | "clear-screen"
  | "previous-history"
  | "next-history"
  | "beginning-of-history"
  | "end-of-history"
  | "reverse-search-history"
  | "complete"
  | "complete-backward"
  | "suspend";

/** A key of your own. It is given the line, and may return another, with `submit` to run it. */
export type KeyHandler = (line: { readonly text: string; readonly cursor: number }) =>
  | { readonly text: string; readonly cursor?: number; readonly submit?: boolean }
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only acts returns nothing
  | void;

/** A profile, or one with keys of your own. */
export type KeyBindings =
  | KeyProfile
  | {
      readonly profile?: KeyProfile;
      /** Actions by key, such as `{ "ctrl+g": "kill-whole-line" }`. `null` unbinds a key. */
      readonly overrides?: Readonly<Record<string, KeyAction | KeyHandler | null>>;
    };

type Bindings = Readonly<Record<string, KeyAction | null>>;

export interface Keymap {
  readonly actions: ReadonlyMap<string, KeyAction | KeyHandler | null>;
  readonly isVi: boolean;
}

const COMMON: Bindings = {
  ...EDIT_KEYS,
  ...SELECT_KEYS,
  "alt+.": "yank-last-arg",
  enter: "accept-line",
  "alt+enter": "insert-newline",
  "ctrl+c": "cancel-line",
  "ctrl+d": "delete-char-or-exit",
  "ctrl+l": "clear-screen",
  up: "previous-history",
  "ctrl+p": "previous-history",
  down: "next-history",
  "ctrl+n": "next-history",
  pageup: "beginning-of-history",
  pagedown: "end-of-history",
  "ctrl+r": "reverse-search-history",
  tab: "complete",
  "shift+tab": "complete-backward",
};

const PROFILES: Readonly<Record<KeyProfile, Bindings>> = {
  default: { escape: "kill-whole-line" },
  emacs: { "alt+<": "beginning-of-history", "alt+>": "end-of-history", "ctrl+g": "cancel-line", "ctrl+z": "suspend" },
  vi: { "ctrl+z": "suspend" },
  vscode: {
    "ctrl+y": "redo",
    "ctrl+x": "kill-whole-line",
    "ctrl+v": "yank",
    "ctrl+w": "backward-kill-word",
    "ctrl+home": "beginning-of-line",
    "ctrl+end": "end-of-line",
    "ctrl+space": "complete",
    escape: "kill-whole-line",
  },
};

/** A chord as the terminal will report it, whatever order and case it was written in. */
function normalize(chord: string): string {
  const code = encodeChord(chord);
  if (code === undefined) throw new RangeError(`keyBindings: a terminal has no key ${JSON.stringify(chord)}`);
  return chordOf(decodeKey(code).key);
}

export function createKeymap(setting: KeyBindings = "default"): Keymap {
  const { profile = "default", overrides = {} } = typeof setting === "string" ? { profile: setting } : setting;
  if (!Object.hasOwn(PROFILES, profile)) {
    throw new RangeError(
      `keyBindings: unknown profile ${JSON.stringify(profile)}; use ${Object.keys(PROFILES).join(", ")}`,
    );
  }
  const actions = new Map<string, KeyAction | KeyHandler | null>(Object.entries({ ...COMMON, ...PROFILES[profile] }));
  const known = new Set([COMMON, ...Object.values(PROFILES)].flatMap((bindings) => Object.values(bindings)));
  known.add(null);
  for (const [chord, action] of Object.entries(overrides)) {
    if (typeof action !== "function" && !known.has(action))
      throw new RangeError(`keyBindings: unknown action ${JSON.stringify(action)}`);
    actions.set(normalize(chord), action);
  }
  return { actions, isVi: profile === "vi" };
}
