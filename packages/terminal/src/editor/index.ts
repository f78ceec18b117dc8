export type { KeyAction, KeyBindings, KeyProfile } from "./keymap.js";
export { type Language, LineEditor } from "./line-editor.js";
export { typable } from "./line-state.js";
