/** A key press, or a whole bracketed paste. */
export interface Key {
  /** A character such as `"a"`, or a name such as `"enter"`, `"up"`, `"f1"` or `"paste"`. */
  readonly name: string;
  /** What the key types; empty for keys that type nothing. */
  readonly text: string;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
}

export function key(name: string, traits: Partial<Key> = {}): Key {
  return { name, text: "", ctrl: false, alt: false, shift: false, ...traits };
}

/** A key as key bindings spell it: `"ctrl+r"`, `"alt+left"`, `"shift+tab"`. */
export function chordOf({ name, ctrl, alt, shift }: Key): string {
  return `${ctrl ? "ctrl+" : ""}${alt ? "alt+" : ""}${shift ? "shift+" : ""}${name}`;
}
