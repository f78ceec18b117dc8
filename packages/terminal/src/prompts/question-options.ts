import type { QuestionOptions, Validate } from "./prompt.js";

/** The settings of `askNumber`. */
export interface AskNumberOptions extends QuestionOptions {
  /** The answer when the line is left empty. */
  readonly default?: number | undefined;
  /** The least answer, inclusive. */
  readonly min?: number | undefined;
  /** The greatest answer, inclusive. */
  readonly max?: number | undefined;
  /** Refuses a fraction. @default false */
  readonly integer?: boolean;
  /** Refuses an answer by returning a message, or `false`; the question is then asked again. */
  readonly validate?: Validate<number>;
}

/** The settings of `askPath`. */
export interface AskPathOptions extends QuestionOptions {
  /** The path when the line is left empty. */
  readonly default?: string | undefined;
  /** With `"file"` or `"dir"`, the path must exist and be of that kind. @default "path" */
  readonly kind?: "path" | "file" | "dir";
  /** Is given the absolute path, and refuses it by returning a message or `false`. */
  readonly validate?: Validate<string>;
}

/** The settings of `askInEditor`. */
export interface AskInEditorOptions extends QuestionOptions {
  /** The text that the editor starts with, and that an empty line from a pipe stands for. */
  readonly default?: string | undefined;
  /** That of the temporary file, by which editors choose their colours. @default ".txt" */
  readonly extension?: string;
  /** Refuses an answer by returning a message, or `false`; the question is then asked again, with the text kept. */
  readonly validate?: Validate<string>;
}

/** The settings of a question with one answer from a list. */
export interface SelectOptions<Value> extends QuestionOptions {
  /** The value that is pointed at first, and that an empty line from a pipe stands for. */
  readonly default?: Value | undefined;
  /** Lets typing narrow the list. @default false */
  readonly filter?: boolean;
}

/** The settings of a question with any number of answers from a list. */
export interface MultiSelectOptions<Value> extends QuestionOptions {
  /** The values that are picked at first, and that an empty line from a pipe stands for. */
  readonly default?: readonly Value[] | undefined;
  /** Lets typing narrow the list. @default false */
  readonly filter?: boolean;
  /** Refuses the picked values by returning a message, or `false`; the question is then asked again. */
  readonly validate?: Validate<Value[]>;
}
