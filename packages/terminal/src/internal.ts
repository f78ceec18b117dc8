// What the other workspace packages build on. None of it is part of the published interface.

export { checkpoint } from "./device/checkpoint.js";
export { underSignal } from "./device/command-signal.js";
export { isCi } from "./device/detect.js";
export type { Input, Overlay, ProgressListener } from "./device/device.js";
export { type Device, doNothing, enlist, type InterruptListener, type Output, type Release } from "./device/device.js";
export { markedEncoding } from "./device/input/encoding.js";
export { InputReader, type InputSource } from "./device/input/input-reader.js";
export { encodeChord, PASTE_END, PASTE_START } from "./device/input/key-codes.js";
export { lazyInput } from "./device/lazy-input.js";
export { isPermitted, processEnv } from "./device/permissions.js";
export { hearSignals, onProcessInterruptIfHeard, restoreOnProcessEnd } from "./device/process-signals.js";
export { silenceProgress } from "./device/quiet.js";
export { RawMode } from "./device/raw-mode.js";
export { scopeReads } from "./device/read-scope.js";
export type { EDITOR } from "./messages/editor.js";
export type { INPUT } from "./messages/input.js";
export type { PROGRESS } from "./messages/progress.js";
export type { PROMPTS } from "./messages/prompts.js";
export { importPeer } from "./optional-peer.js";
export { BaseConsole } from "./terminal/base-console.js";
export { BaseTerminal } from "./terminal/base-terminal.js";
export { captureOutput } from "./terminal/capture.js";
export { currentTerminal, scopedTerminal } from "./terminal/current-terminal.js";
export { divertToStderr, recordingTerminal } from "./terminal/derived-terminals.js";
export { deviceOf } from "./terminal/device-of.js";
export { forwardingTerminal } from "./terminal/forwarding-terminal.js";
export { isRenderable } from "./widgets/is-renderable.js";
