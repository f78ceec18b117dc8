// What the other workspace packages build on. None of it is part of the published interface.
export { BaseConsole } from "./base-console.js";
export { BaseTerminal } from "./base-terminal.js";
export { captureOutput } from "./capture.js";
export { currentTerminal, scopedTerminal } from "./current-terminal.js";
export { divertToStderr, recordingTerminal } from "./derived-terminals.js";
export { checkpoint } from "./device/checkpoint.js";
export type { Input, Overlay } from "./device/device.js";
export { type Device, doNothing, enlist, type InterruptListener, type Output, type Release } from "./device/device.js";
export { deviceOf } from "./device/device-of.js";
export { lazyInput } from "./device/lazy-input.js";
export { onProcessInterruptIfHeard, restoreOnProcessEnd } from "./device/process-signals.js";
export { RawMode } from "./device/raw-mode.js";
export {
  type GraphemeTest,
  isBlank,
  isWordPart,
  lineEnd,
  lineStart,
  nextGrapheme,
  nextWord,
  not,
  previousGrapheme,
  skipBack,
  skipForward,
} from "./editor/boundaries.js";
export { EDIT_KEYS, EDITS, type EditAction, typeKey } from "./editor/edit-actions.js";
export { layOutLine } from "./editor/line-layout.js";
export { copy, type LineState, moveTo, newLine, replaceRange, typable } from "./editor/line-state.js";
export { CLOSED_PIPE } from "./errors.js";
export { forwardingTerminal } from "./forwarding-terminal.js";
export { markedEncoding } from "./input/encoding.js";
export { InputReader, type InputSource, LineTooLongError } from "./input/input-reader.js";
export { chordOf, key } from "./input/key.js";
export { decodeKey, encodeChord, PASTE_END, PASTE_START } from "./input/key-codes.js";
export { isRenderable } from "./is-renderable.js";
export { showControls } from "./layout/text/escapes.js";
export { graphemesOf } from "./layout/text/graphemes.js";
export { safeLine } from "./layout/text/lines.js";
export { escapeMarkdown } from "./layout/text/markdown.js";
export { loadLibrary } from "./libraries.js";
export { type Frame, Surface } from "./live/surface.js";
export { layout } from "./load-layout.js";
export { importPeer } from "./optional-peer.js";
