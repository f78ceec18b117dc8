import { RouteError } from "../../errors.js";
import type { OptionSettings } from "../../routing/pattern/option-settings.js";
import { leadingLiteral } from "../../routing/pattern/tokens.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import type { CompletionSource } from "../../routing/routes/candidate.js";
import type { Level } from "../../routing/routes/definitions.js";
import type { RouteTable } from "../../routing/routes/route-table.js";
import { SYNTAXES, type SyntaxName } from "../../routing/routes/syntax.js";
import type { RunnableApp } from "./app-types.js";

export function checkLiteral(word: string, what: string): string {
  if (leadingLiteral(word, 0) === word) return word;
  throw new RouteError(`${what} must be a literal word, but ${JSON.stringify(word)} is not`);
}

/** What the builders of the app, a group and a route share. Their types are in `builder-types.ts`. */
export class LevelBuilder<Definition extends Level> {
  protected readonly table: RouteTable;
  readonly #definition: Definition;
  readonly #parent: unknown;

  constructor(table: RouteTable, definition: Definition, parent: unknown) {
    this.table = table;
    this.#definition = definition;
    this.#parent = parent;
  }

  /** The outermost builder. */
  protected get app(): Pick<RunnableApp, "run"> {
    return this.#parent instanceof LevelBuilder ? this.#parent.app : Object(this);
  }

  /** The definition, for changing it. */
  protected edit(): Definition {
    this.table.touch();
    return this.#definition;
  }

  withOption(spec: string, settings: string | OptionSettings = {}): this {
    const level = this.edit();
    if (typeof settings !== "string") this.table.noteOption({ ...settings, spec });
    level.options = [
      ...(level.options ?? []),
      typeof settings === "string" ? { spec, description: settings } : { ...settings, spec },
    ];
    return this;
  }

  withOptions(options: Readonly<Record<string, string | OptionSettings>>): this {
    for (const [spec, settings] of Object.entries(options)) this.withOption(spec, settings);
    return this;
  }

  addBehavior(behavior: Behavior): this {
    const level = this.edit();
    for (const option of (typeof behavior !== "function" && behavior.options) || [])
      if (typeof option !== "string") this.table.noteOption(option);
    level.behaviors = [...(level.behaviors ?? []), behavior];
    return this;
  }

  withCompletion(name: string, source: CompletionSource): this {
    const level = this.edit();
    level.completions = new Map(level.completions).set(name, source);
    return this;
  }

  withDescription(text: string): this {
    this.edit().description = text;
    return this;
  }

  withSection(title: string): this {
    this.edit().section = title;
    return this;
  }

  withExample(line: string, description?: string): this {
    const level = this.edit();
    level.examples = [...(level.examples ?? []), { line, description }];
    return this;
  }

  withFooter(text: string): this {
    this.edit().footer = text;
    return this;
  }

  withAlias(...words: string[]): this {
    const level = this.edit();
    level.aliases = [...(level.aliases ?? []), ...words.map((word) => checkLiteral(word, "an alias"))];
    return this;
  }

  withDeprecatedAlias(...words: string[]): this {
    const level = this.edit();
    level.deprecatedAliases = [
      ...(level.deprecatedAliases ?? []),
      ...words.map((word) => checkLiteral(word, "an alias")),
    ];
    return this;
  }

  deprecated(advice?: string): this {
    this.edit().deprecated = advice || true;
    return this;
  }

  hidden(): this {
    this.edit().hidden = true;
    return this;
  }

  strict(): this {
    this.edit().strict = true;
    return this;
  }

  withSyntax(name: SyntaxName): this {
    if (!Object.hasOwn(SYNTAXES, name))
      throw new RouteError(`withSyntax() takes "getopt", "go" or "default", but was given ${JSON.stringify(name)}`);
    this.edit().syntax = name;
    return this;
  }

  done(): unknown {
    return this.#parent;
  }
}
