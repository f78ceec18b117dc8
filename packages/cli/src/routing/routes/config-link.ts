import type { Option } from "../pattern/pattern.js";
import type { Context, Session } from "./context.js";
import type { RouteDefinition } from "./definitions.js";

/** What an option that has a config key gets from any other source than that key. */
export interface Typed {
  readonly option: Option;
  readonly words: readonly string[];
  /** As the handler gets it. */
  readonly value: unknown;
  readonly source: "argv" | "env" | "config";
}

/** What the setting `config` needs of the config plugin. */
export interface ConfigLink {
  /** The key of the option that names the config's file. */
  readonly fileKey: string;
  hasKey(key: string): boolean;
  /** Whether a word is an argument for a secret key. */
  isSecretArgument(word: string): boolean;
  /** The secrets in the sections that the commands of a run have read so far. */
  secretsRead(session: Session): Iterable<string>;
  /** Validates the command's config with the typed values in it, and gives the words that it has for the other options. */
  exchange(
    context: Context<object>,
    file: unknown,
    typed: readonly Typed[],
    wanted: readonly Option[],
  ): Promise<[Option, readonly string[]][]>;
  /** Gives a key the value of its option, which has ignored the key because of a conflict. */
  overrule(context: Context<object>, option: Option, value: unknown): void;
  /** Set with `editable`: those of the plugin's commands that give way to a route of the app. */
  replaced?(all: readonly RouteDefinition[]): readonly RouteDefinition[];
  /** Set with `editable`: whether the words of a line may give a secret key its value. */
  setsSecret?(words: readonly string[]): boolean;
}
