import { type OptionDefinition, settingsInForce } from "../pattern/option-settings.js";
import { parsePattern } from "../pattern/parse-pattern.js";
import type { Option, Pattern } from "../pattern/pattern.js";
import { leadingLiteral } from "../pattern/tokens.js";
import { problemWith, type TypeParser } from "../values/convert.js";
import { checkConfigKeys, checkRoute, checkSharedCompletions } from "./check-route.js";
import { parseOption } from "./collect-options.js";
import { compileRoute } from "./compile-route.js";
import type { CompiledRoute } from "./compiled-route.js";
import type { ConfigLink } from "./config-link.js";
import { shortenedForm } from "./default-routes.js";
import type { GroupDefinition, Level, RouteDefinition } from "./definitions.js";
import { checkDistinct } from "./duplicates.js";
import { neededSpellingsAt } from "./spellings.js";
import { WordIndex } from "./word-index.js";

/** What is derived from the definitions, and thrown away when they change. */
interface Derived {
  readonly index: WordIndex<RouteDefinition>;
  readonly compiled: WeakMap<RouteDefinition, CompiledRoute>;
  all?: readonly CompiledRoute[];
  forms?: readonly CompiledRoute[];
}

/** The app's routes. They are stored as stated, and parsed when they first become a candidate. */
export class RouteTable {
  readonly root: GroupDefinition = { parent: undefined, words: [] };
  readonly groups: GroupDefinition[] = [];
  readonly types: Map<string, TypeParser> = new Map();
  /** Set by the config plugin. */
  config: ConfigLink | undefined;
  readonly #configured: OptionDefinition[] = [];
  /** Set while a plugin is being applied. */
  isInPlugin = false;
  readonly #definitions: RouteDefinition[] = [];
  /** The most words that any option takes, of those that stop by themselves. */
  #mostWords = 1;
  #nextOrder = 0;
  #derived: Derived | undefined;

  /** Builders call this after each change to a definition. */
  touch(): void {
    this.#derived = undefined;
  }

  /** Builders call this for each option that has settings. */
  noteOption(option: OptionDefinition): void {
    if (option.config !== undefined) this.#configured.push(option);
    const { max = 1 } = (option.arity !== undefined && settingsInForce(option).arity) || {};
    if (max < Infinity) this.#mostWords = Math.max(this.#mostWords, max);
  }

  /** The options that have a config key, of all routes. */
  configuredOptions(): Option[] {
    return this.optionsAt({ parent: undefined, options: this.#configured });
  }

  /** Reserves a place in the "mapped first" order. */
  nextOrder(): number {
    return this.#nextOrder++;
  }

  add(pattern: string, parent: GroupDefinition, order: number = this.#nextOrder++): RouteDefinition {
    const definition: RouteDefinition = { pattern, parent, order, fromPlugin: this.isInPlugin };
    this.#definitions.push(definition);
    this.#derived = undefined;
    return definition;
  }

  /** The routes as stated so far. Reading them derives nothing. */
  get stated(): readonly RouteDefinition[] {
    return this.#definitions;
  }

  /** The routes as stated, in the order mapped. */
  definitions(): RouteDefinition[] {
    this.#derive();
    return this.#definitions.toSorted((a, b) => a.order - b.order);
  }

  remove(definition: RouteDefinition): void {
    this.#definitions.splice(this.#definitions.indexOf(definition), 1);
    this.touch();
  }

  /** The forms of the routes that the words could run, checked. */
  candidates(words: readonly string[]): readonly CompiledRoute[] {
    const definitions = this.#derive().index.find(words, this.#mostWords);
    const routes = this.#withShortened(definitions.map((definition) => this.compile(definition)));
    if (routes.length > 1) checkDistinct(routes);
    return routes;
  }

  /** Every route, checked, in the order mapped. */
  all(): readonly CompiledRoute[] {
    const derived = this.#derive();
    if (!derived.all) {
      for (const level of [this.root, ...this.groups]) this.optionsAt(level);
      const routes = this.definitions().map((definition) => this.compile(definition));
      derived.forms = this.#withShortened(routes);
      checkDistinct(derived.forms);
      for (const level of [this.root, ...this.groups])
        if (level.completions) checkSharedCompletions(level, [this.bare(level), ...routes]);
      derived.all = routes;
    }
    return derived.all;
  }

  /** Every form that a command line can have: the routes, and the default ones again without their literal. */
  forms(): readonly CompiledRoute[] {
    const routes = this.all();
    return this.#derive().forms ?? routes;
  }

  /** The options that `withOption` added at one level. */
  optionsAt(level: Level): Option[] {
    return (level.options ?? []).map((option) => parseOption(option, this.#parse));
  }

  /** A route with the options of the app, or of a group, and nothing else. */
  bare(parent: GroupDefinition = this.root): CompiledRoute {
    // It is not checked: a shared option may refer to one that each route declares.
    return compileRoute({ pattern: "", parent, order: 0, fromPlugin: true, handler: () => undefined }, this.#parse);
  }

  compile(definition: RouteDefinition): CompiledRoute {
    const { compiled } = this.#derive();
    const known = compiled.get(definition);
    if (known) return known;
    const route = compileRoute(definition, this.#parse);
    checkRoute(route, this.types);
    if (route.hasConfig) checkConfigKeys(route, this.config);
    compiled.set(definition, route);
    return route;
  }

  readonly #parse = (text: string): Pattern =>
    parsePattern(text, this.types, (parameter) => problemWith(parameter, parameter.default ?? "", this.types));

  #withShortened(routes: readonly CompiledRoute[]): readonly CompiledRoute[] {
    if (!routes.some((route) => route.isDefault)) return routes;
    return routes.flatMap((route) => (route.isDefault ? [route, shortenedForm(route, () => this.all())] : route));
  }

  #derive(): Derived {
    if (this.#derived) return this.#derived;
    for (const gone of this.config?.replaced?.(this.#definitions) ?? [])
      if (this.#definitions.includes(gone)) this.remove(gone);
    if (this.groups.length > 0) {
      for (const definition of this.#definitions) {
        if (definition.isEndpoint) definition.parent = this.#groupNamedBy(definition.pattern);
      }
    }
    this.#derived = { index: new WordIndex(this.#definitions, neededSpellingsAt), compiled: new WeakMap() };
    return this.#derived;
  }

  #groupNamedBy(pattern: string): GroupDefinition {
    let deepest = this.root;
    for (const group of this.groups) {
      const isNamed = group.words.every((word, depth) => leadingLiteral(pattern, depth) === word);
      if (isNamed && group.words.length > deepest.words.length) deepest = group;
    }
    return deepest;
  }
}
