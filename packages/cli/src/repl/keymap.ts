import { chordOf, decodeKey, EDIT_KEYS, encodeChord } from "@njia/terminal/internal";
import { RouteError } from "../errors.js";
import type { KeyAction, KeyProfile, ReplOptions } from "./repl-options.js";

type Bindings = Readonly<Record<string, KeyAction | null>>;

export interface Keymap {
  readonly actions: ReadonlyMap<string, KeyAction | null>;
  readonly isVi: boolean;
}

const COMMON: Bindings = {
  ...EDIT_KEYS,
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
  default: {},
  emacs: { "alt+<": "beginning-of-history", "alt+>": "end-of-history", "ctrl+g": "cancel-line", "ctrl+z": null },
  vi: {},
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
  if (code === undefined) throw new RouteError(`keyBindings: a terminal has no key ${JSON.stringify(chord)}`);
  return chordOf(decodeKey(code).key);
}

export function createKeymap(setting: ReplOptions["keyBindings"] = "default"): Keymap {
  const { profile = "default", overrides = {} } = typeof setting === "string" ? { profile: setting } : setting;
  if (!Object.hasOwn(PROFILES, profile)) {
    throw new RouteError(
      `keyBindings: unknown profile ${JSON.stringify(profile)}; use ${Object.keys(PROFILES).join(", ")}`,
    );
  }
  const actions = new Map(Object.entries({ ...COMMON, ...PROFILES[profile] }));
  const known = new Set([COMMON, ...Object.values(PROFILES)].flatMap((bindings) => Object.values(bindings)));
  for (const [chord, action] of Object.entries(overrides)) {
    if (!known.has(action)) throw new RouteError(`keyBindings: unknown action ${JSON.stringify(action)}`);
    actions.set(normalize(chord), action);
  }
  return { actions, isVi: profile === "vi" };
}
