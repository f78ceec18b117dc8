export { page } from "./child/page.js";
export type { Env } from "./device/detect.js";
export type { CursorPosition } from "./device/input/input-reader.js";
export type { Key } from "./device/input/key.js";
export type { TerminalOptions } from "./device/stream-device.js";
export { InterruptError, PromptError, type StepResult, StepsError } from "./errors.js";
export type { Spinner } from "./live/activity.js";
export { handOver } from "./live/hand-over.js";
export { type Live, live } from "./live/live.js";
export { status } from "./live/marks.js";
export { type Progress, type ProgressOptions, progress } from "./live/progress.js";
export { type SpinnerOptions, spinner } from "./live/spinner.js";
export type { Step } from "./live/step.js";
export { type StepsOptions, steps } from "./live/steps.js";
export { streamTable } from "./live/stream-table.js";
export { track } from "./live/track.js";
export { type AskOptions, ask } from "./prompts/ask.js";
export type { Choice, Choices } from "./prompts/choices.js";
export { type ConfirmOptions, confirm } from "./prompts/confirm.js";
export { type Form, form } from "./prompts/form.js";
export { askInEditor, askNumber, askPath } from "./prompts/more-questions.js";
export { multiSelect } from "./prompts/multi-select.js";
export type {
  AskInEditorOptions,
  AskNumberOptions,
  AskPathOptions,
  MultiSelectOptions,
  SelectOptions,
} from "./prompts/question-options.js";
export { select } from "./prompts/select.js";
export { createConsole, createTerminal } from "./terminal/create-terminal.js";
export type { IConsole, ITerminal, ReadOptions, TerminalStreams } from "./terminal/interfaces.js";
export { type StaticTerminal, Terminal, withTerminal } from "./terminal/static-terminal.js";
export { sanitize, stripAnsi } from "./text/escapes.js";
export { center, padEnd, padStart } from "./text/pad.js";
export type { Color } from "./text/style/colors.js";
export { link } from "./text/style/link.js";
export type { WriteOptions } from "./text/style/paint.js";
export { type Style, style } from "./text/style/style.js";
export { type TruncateMode, truncate } from "./text/truncate.js";
export { type Alignment, visibleWidth } from "./text/width.js";
export { wrapText } from "./text/wrap.js";
export type { BorderStyle } from "./widgets/borders.js";
export { renderToString } from "./widgets/content.js";
export { details } from "./widgets/details.js";
export { type Columns, columns, rows } from "./widgets/layouts.js";
export { type Panel, panel } from "./widgets/panel.js";
export type { Measurement, Renderable } from "./widgets/renderable.js";
export { type Rule, type RuleStyle, rule } from "./widgets/rule.js";
export type { StreamTableOptions } from "./widgets/running-table.js";
export { type Table, table } from "./widgets/table.js";
export type { ColumnOptions } from "./widgets/table-column.js";
export { type Tree, tree } from "./widgets/tree.js";
