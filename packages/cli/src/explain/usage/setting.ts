import type { Env } from "@njia/terminal";

/** What an explanation needs to know beside the routes. */
export interface Setting {
  /** The program's name; empty inside the REPL. */
  readonly program: string;
  readonly env: Env;
  /** The words that work without being routes, such as `help` and `--version`. */
  readonly builtIns: readonly string[];
  /** Whether a word such as `--database:code=…` gives a secret key of the config its value. */
  isSecretArgument?(word: string): boolean;
}
