import type { StandardSchema } from "../../routing/values/standard-schema.js";
import { startsLike } from "./shape.js";

/** One part of the config, with its own schema. */
export interface ConfigSection<Schema extends StandardSchema = StandardSchema> {
  /** A Standard Schema, sync or async. It may be run several times on one config. */
  readonly schema: Schema;
  /** Where it stands in files, variables and arguments; nested as `"App:Settings:Database"`. @default its name */
  readonly key?: string;
  /** Settings made in code. Every other source wins over them. */
  readonly values?: unknown;
  /**
   * The keys whose values are paths, nested as `"log:file"`. They reach the schema absolute, with `~` expanded.
   * A relative one starts where `pathsFrom` says.
   */
  readonly paths?: readonly string[];
  /** With `false` it is validated when first read, which needs a sync schema. @default true */
  readonly validateOnStart?: boolean;
}

export interface NamedSection extends ConfigSection {
  readonly name: string;
  readonly path: readonly string[];
  /** The paths inside it that belong to secret options. */
  secrets(): string[][];
  /** The variables of the options that have a key inside it. */
  variables(): { name: string; path: string[] }[];
}

/** The section whose `key` or name is the longest start of a path, and the rest of that. Keys are compared in their `form`. */
export function sectionAt(
  steps: readonly string[],
  sections: readonly NamedSection[],
  form: (key: string) => string = String,
): { section: NamedSection; path: string[] } | undefined {
  const [found] = sections
    .flatMap((section) => [section.path, [section.name]].map((start) => ({ section, start })))
    .filter(({ start }) => startsLike(steps, start, form))
    .sort((a, b) => b.start.length - a.start.length);
  return found && { section: found.section, path: steps.slice(found.start.length) };
}
