// All that Njia's own plugins may use of a running command and of the terminal's insides. None of it is published.

export {
  attempt,
  banOnQuestions,
  cellText,
  deviceOf,
  drawWidget,
  importPeer,
  isMissing,
  isPermitted,
  isRenderable,
  labelledDetails,
  markedEncoding,
  mayPage,
  type Output,
  type ProgressListener,
  paintColor,
  RunningTable,
  rowBatcher,
  silenceProgress,
} from "@njia/terminal/internal";
export { hostOf } from "./run/command/host.js";
export { type ServerHost, serverHostOf } from "./run/command/server-host.js";
export { print, printItems } from "./run/printing/print.js";
export { JSON_PRINTER } from "./run/printing/printers.js";
export { isIterable, isIterator } from "./run/printing/results.js";
