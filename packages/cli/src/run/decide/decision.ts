import type { Inputs } from "../../routing/matching/bind-args.js";
import type { HeldOptions, Texts } from "../../routing/matching/line.js";
import type { Reading } from "../../routing/matching/reading.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import type { Printer } from "../../routing/routes/printer.js";

/** What a command line, or a call with values, comes to. */
export interface Decision {
  readonly action: Action;
  readonly argv: readonly string[];
  /** What plugins claimed, from the run's own line too. */
  readonly claimed: readonly string[];
  /** Under `NJIA_DEBUG`, why each route lost. */
  readonly trace?: readonly string[] | undefined;
}

/** `held` has the app's options that stood beside a word which starts further commands. */
export type Action =
  /** A route of the table, or a built-in word. */
  | {
      readonly kind: "route";
      readonly route: CompiledRoute;
      readonly texts: Texts;
      readonly reading?: Reading;
      readonly held?: HeldOptions;
      /** The error of a line whose missing values are to be asked for. */
      readonly mismatch?: unknown;
      readonly aroundPrinter?: ((chosen: Printer) => Printer) | undefined;
      readonly sent?: Inputs["sent"];
    }
  | { readonly kind: "repl"; readonly held?: HeldOptions }
  | { readonly kind: "help"; readonly topic: readonly string[] }
  /** `unfinished` lacks only values, which could be asked for. */
  | {
      readonly kind: "error";
      readonly error: unknown;
      /** The one that the line asks for, as far as it can be read. */
      readonly printer?: Printer | undefined;
      /** Whether the app's own code threw it. */
      readonly isFromApp?: boolean;
      readonly unfinished?: Reading | undefined;
    };
