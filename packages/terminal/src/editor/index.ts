export type { KeyAction, KeyBindings, KeyHandler, KeyProfile } from "./keymap.js";
export { type Language, LineEditor } from "./line-editor.js";
export { typable } from "./line-state.js";
