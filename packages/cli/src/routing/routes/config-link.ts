import type { Option } from "../pattern/pattern.js";
import type { Context } from "./context.js";

/** What the command line, or a variable, gives an option that has a config key. */
export interface Typed {
  readonly option: Option;
  readonly words: readonly string[];
  /** As the handler gets it. */
  readonly value: unknown;
  readonly source: "argv" | "env";
}

/** What the setting `config` needs of the config plugin. */
export interface ConfigLink {
  hasKey(key: string): boolean;
  /** Validates the command's config with the typed values in it, and gives the words that it has for the other options. */
  exchange(
    context: Context<object>,
    file: unknown,
    typed: readonly Typed[],
    wanted: readonly Option[],
  ): Promise<Map<Option, string[]>>;
}
