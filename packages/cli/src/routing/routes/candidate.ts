import type { Env } from "@njia/terminal";

/** A word that could be typed next. */
export interface Candidate {
  readonly value: string;
  readonly description?: string | undefined;
}

/** What a completion source is told. */
export interface CompletionContext<Services = object> {
  /** What has been typed of the value so far. */
  readonly word: string;
  /** The values typed before it, as text, under their keys. */
  readonly given: Readonly<Record<string, string | undefined>>;
  readonly services: Services;
  readonly env: Env;
  readonly cwd: string;
}

/** The candidates for one value. Those that do not start with the typed text are dropped. */
export type CompletionSource<Services = object> =
  | readonly (string | Candidate)[]
  | ((context: CompletionContext<Services>) => Iterable<string | Candidate> | Promise<Iterable<string | Candidate>>);

/** A candidate for a whole word. */
export interface Completion extends Candidate {
  /** Whether the word goes on, as a folder's path does, so that no space should follow. */
  readonly partial: boolean;
}
