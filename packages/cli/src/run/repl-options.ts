import type { KeyBindings } from "@njia/terminal/editor";

/** The settings of the REPL. */
export interface ReplOptions {
  /** A function is called before each line, with the last command's exit code. @default "<name>> " */
  readonly prompt?: string | ((state: { readonly exitCode: number }) => string);
  /** What stands before each further line of a command. @default "… " */
  readonly continuationPrompt?: string;
  readonly welcomeMessage?: string;
  readonly goodbyeMessage?: string;
  /** Starts the REPL, instead of help, when the app is run with no words. @default false */
  readonly startWhenEmpty?: boolean;
  /** With `false`, the first command that fails ends the REPL with its exit code. @default true */
  readonly continueOnError?: boolean;
  /** Prints how long each command took, on stderr. @default false */
  readonly showTiming?: boolean;
  /** Prints each command's exit code, on stderr. @default false */
  readonly showExitCode?: boolean;
  /** A path, or `false` for none. @default "<state folder>/<name>/history.jsonl" */
  readonly historyFile?: string | false;
  /** How many of the latest lines can be recalled. @default 1000 */
  readonly historySize?: number;
  /** More lines to keep out of history. In a string, `*` is any text, and letter case is ignored. */
  readonly historyIgnore?: readonly (string | RegExp)[];
  /** @default "default" */
  readonly keyBindings?: KeyBindings;
}
