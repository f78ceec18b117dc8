import { type Speaker, speaker } from "./speaker.js";

/** The REPL's line editor. */
export const EDITOR = {
  rows: "rows {first} to {last} of {count}",
  noMatch: "no match",
  search: "search",
  selected: "selected: {text}",
  normalMode: "-- NORMAL --",
} as const;

export const editorText: Speaker<typeof EDITOR> = speaker("editor", EDITOR);
