import { isCatchAll } from "../pattern/parse-pattern.js";
import type { Option, Parameter } from "../pattern/pattern.js";
import { optionNamed } from "../table/collect-options.js";
import type { CompiledRoute } from "../table/compile-route.js";
import { isDashed, isNearMiss, type OptionUse, readOptionWord } from "./option-word.js";

/** The words given to each parameter and option, not yet converted. A flag gets "true" or its value. */
export type Texts = Map<Parameter | Option, string[]>;

/** Whether the option of this name, with or without its dashes, is among the texts. */
export function isGiven(route: CompiledRoute, texts: Texts, name: string): boolean {
  const option = optionNamed(route.byName, name);
  return option !== undefined && texts.has(option);
}

/** What a word is to a route. */
export type Role = "literal" | "value" | "option" | "wrong";

/** A word that a route cannot take. */
export type Misfit =
  | { readonly code: "unknown_option" | "unexpected_argument" | "unknown_command"; readonly word: string }
  | { readonly code: "missing_value"; readonly option: Option };

/**
 * How one route reads a command line. This is the only place that maps words to options and
 * positionals: matching, errors, completion and highlighting all read its fields.
 */
export class Reading {
  readonly route: CompiledRoute;
  readonly texts: Texts = new Map();
  /** One for each word. Reading stops at a word that should have been a literal. */
  readonly roles: Role[] = [];
  /** The segment that the next positional word would go to. */
  position = 0;
  literals = 0;
  givenOptions = 0;
  wantsHelp = false;
  /** Whether `--` has been passed. */
  isPastOptions = false;
  /** The option that would take the next word as its value. */
  awaiting: Option | undefined;
  /** The first word that did not fit. */
  misfit: Misfit | undefined;
  /** The word that stood in the place of a literal. */
  strayWord: string | undefined;

  constructor(route: CompiledRoute, words: readonly string[]) {
    this.route = route;
    for (const word of words) {
      this.roles.push(this.#read(word));
      if (this.strayWord !== undefined) break;
    }
  }

  #read(word: string): Role {
    const { route, awaiting } = this;
    if (this.isPastOptions) return route.passThrough ? this.#catch(word) : this.#place(word);
    const uses = readOptionWord(route, word);
    if (awaiting) {
      this.awaiting = undefined;
      const mayBeLeftOut = awaiting.value?.optional;
      if (!uses && word !== "--" && !(mayBeLeftOut && isDashed(word))) return this.#give(awaiting, word);
      if (!mayBeLeftOut) this.misfit ??= { code: "missing_value", option: awaiting };
    }
    if (uses) {
      for (const use of uses) this.#use(use);
      return "option";
    }
    if (word === "--") {
      this.isPastOptions = true;
      return route.passThrough ? this.#catch(word) : "option";
    }
    if (!isDashed(word)) return this.#place(word);
    const swallows = route.options.length === 0 && isCatchAll(route.segments[this.position]);
    if (route.passThrough || (swallows && !isNearMiss(route, word))) return this.#catch(word);
    return this.#refuse("unknown_option", word);
  }

  #use({ option, inline }: OptionUse): void {
    if (option === "help") {
      this.wantsHelp = true;
      return;
    }
    if (!this.texts.has(option)) this.givenOptions++;
    // Given twice, the last one wins, also when it leaves its value out.
    if (!option.repeated || !this.texts.has(option)) this.texts.set(option, []);
    if (inline !== undefined || !option.value) this.#give(option, inline ?? "true");
    else this.awaiting = option;
  }

  #place(word: string): Role {
    const { route, position } = this;
    if (this.isPastOptions && route.rest) return this.#give(route.rest, word);
    const segment = route.segments[position];
    if (segment === undefined) return this.#refuse("unexpected_argument", word);
    if (typeof segment !== "string") {
      if (!segment.catchAll) this.position++;
      return this.#give(segment, word);
    }
    if (this.isPastOptions || !(word === segment || route.spellings[position]?.includes(word))) {
      this.strayWord = word;
      return this.#refuse("unknown_command", word);
    }
    this.position++;
    this.literals++;
    return "literal";
  }

  #catch(word: string): Role {
    const last = this.route.segments.at(-1);
    return isCatchAll(last) ? this.#give(last, word) : this.#refuse("unexpected_argument", word);
  }

  #give(target: Parameter | Option, word: string): Role {
    const texts = this.texts.get(target);
    if (texts) texts.push(word);
    else this.texts.set(target, [word]);
    return "value";
  }

  #refuse(code: "unknown_option" | "unexpected_argument" | "unknown_command", word: string): Role {
    this.misfit ??= { code, word };
    return "wrong";
  }
}
