import { arityOf, isCatchAll, isOptional, type Option, type Parameter, type Segment } from "../pattern/pattern.js";
import { type CompiledRoute, spellingsOf } from "../routes/compiled-route.js";
import { isAmong } from "../values/same-word.js";
import type { Line } from "./line.js";
import { isDashed, isNearMiss, type OptionUse, readBareNumber, readOptionWord } from "./option-word.js";
import { optionMeantBy } from "./pasted-dashes.js";

/** Whether giving an option again adds to it. Of any other, the last one wins. */
export function addsUp({ repeated, flag, value }: Option): boolean {
  return repeated || flag === "count" || (value !== undefined && (value.commaSeparated || value.kind === "pairs"));
}

/** What a word is to a route. An `unknown` one is an option that the catch-all took, for want of `strict()`. */
export type Role = "literal" | "value" | "option" | "claimed" | "unknown" | "wrong";

type WordFault = "unknown_option" | "unexpected_argument" | "unknown_command";

/** A word that a route cannot take. For `missing_value`, it stood in the place of the option's value. */
export type Misfit =
  | { readonly code: WordFault; readonly word: string }
  | { readonly code: "missing_value"; readonly word: string; readonly option: Option };

/** A text that a parameter or an option was given, and the index of the word that it came from. */
export interface Entry {
  target: Parameter | Option;
  readonly text: string;
  readonly at: number;
}

/**
 * How one route reads a command line. This is the only place that maps words to options and
 * positionals: matching, errors, completion and highlighting all read its fields.
 */
export class Reading {
  readonly route: CompiledRoute;
  readonly line: Line;
  readonly texts: Map<Parameter | Option, string[]> = new Map();
  /** One for each word. Reading stops at a word that should have been a literal. */
  readonly roles: Role[] = [];
  /** The segment that the next positional word would go to. It does not move past a catch-all. */
  position = 0;
  /** Options end with a value under `optionsFirst()`. After `--`, literals do too. */
  phase: "options" | "positionals" | "values" = "options";
  wantsHelp = false;
  /** The option that would take the next word as its value. */
  awaiting: Option | undefined;
  /** The first word that did not fit. */
  misfit: Misfit | undefined;
  /** The word that stood in the place of a literal. */
  strayWord: string | undefined;
  /** The first option that was written with a typographic dash, and its plain spelling. It is read as a value all the same. */
  pasted: { readonly word: string; readonly meant: string } | undefined;
  /** How many words the last option has taken. */
  #fed = 0;
  readonly #log: Entry[] | undefined;

  constructor(route: CompiledRoute, line: Line, log?: Entry[]) {
    this.route = route;
    this.line = line;
    this.#log = log;
    for (const word of line.words) {
      this.roles.push(this.#read(word));
      if (this.strayWord !== undefined) break;
    }
  }

  /** Ends the line: the parameters after a catch-all get its last words. Completion reads a line that goes on. */
  finish(): this {
    const { segments } = this.route;
    const list = segments[this.position];
    if (!isCatchAll(list) || this.position === segments.length - 1) return this;
    const words = this.texts.get(list) ?? [];
    const after = segments.slice(this.position + 1).filter((segment) => typeof segment !== "string");
    const first = Math.max(Number(list.atLeastOne), words.length - after.length);
    const entries = this.#log?.filter(({ target }) => target === list).slice(first) ?? [];
    for (const [index, word] of words.splice(first).entries()) {
      const [parameter = list, entry] = [after[index], entries[index]];
      this.texts.set(parameter, [word]);
      if (entry) entry.target = parameter;
    }
    return this;
  }

  /** All that was given, in the order typed. Few ask, so the line is read again for it. */
  entries(): Entry[] {
    const log: Entry[] = [];
    new Reading(this.route, this.line, log).finish();
    return log;
  }

  get literals(): number {
    return this.roles.reduce((count, role) => count + Number(role === "literal"), 0);
  }

  get givenOptions(): number {
    return this.route.allOptions.filter((option) => this.texts.has(option)).length;
  }

  /** The words that went to plugins. */
  get claimed(): string[] {
    return this.roles.includes("claimed") ? this.line.words.filter((_word, at) => this.roles[at] === "claimed") : [];
  }

  /** The literals and required parameters that got no word. */
  get missing(): Segment[] {
    const isMissing = (segment: Segment): boolean =>
      typeof segment === "string" || (!isOptional(segment) && !this.texts.has(segment));
    return this.route.segments.slice(this.position).filter(isMissing);
  }

  /** The option that cannot do without the next word. */
  get optionAwaitingValue(): Option | undefined {
    const { awaiting } = this;
    return awaiting && this.#fed < arityOf(awaiting).min ? awaiting : undefined;
  }

  #read(word: string): Role {
    const { route, awaiting } = this;
    if (this.phase !== "options") return route.passThrough ? this.#catch(word) : this.#place(word);
    if (awaiting?.allowDashes && (this.#fed === 0 || this.optionAwaitingValue)) return this.#take(awaiting, word);
    const uses = readOptionWord(route, word);
    const isValue = awaiting !== undefined && !uses && this.#mayTake(awaiting, word);
    // Config claims `--section:key=value`, but not from an option of that very name.
    if (!isValue && this.line.isClaimed(word) && !(uses && /^--[^=]*:/.test(word))) return "claimed";
    const meant = uses || route.passThrough ? undefined : optionMeantBy(word, route, this.line);
    if (meant) this.pasted ??= { word, meant };
    const role = isValue
      ? this.#take(awaiting, word)
      : this.#readAmongOptions(word, uses ?? readBareNumber(route, word));
    return meant ? "wrong" : role;
  }

  #mayTake({ value }: Option, word: string): boolean {
    if (!value) return word === "true" || word === "false";
    return word !== "--" && (this.optionAwaitingValue !== undefined || !isDashed(this.route, word));
  }

  #readAmongOptions(word: string, uses: readonly OptionUse[] | undefined): Role {
    const { route, optionAwaitingValue } = this;
    if (optionAwaitingValue) this.misfit ??= { code: "missing_value", word, option: optionAwaitingValue };
    this.awaiting = undefined;
    if (uses) {
      for (const use of uses) this.#use(use);
      return "option";
    }
    if (word === "--") {
      this.phase = "values";
      return route.passThrough ? this.#catch(word) : "option";
    }
    if (!isDashed(route, word)) return this.#place(word);
    if (route.passThrough) return this.#catch(word);
    const isCaught = route.takesUnknown && isCatchAll(route.segments[this.position]);
    // A word that a plugin would claim with its value attached is a mistake.
    if (!isCaught || this.line.isClaimed(`${word}=`) || isNearMiss(route, word))
      return this.#refuse("unknown_option", word);
    return this.#catch(word) === "value" ? "unknown" : "wrong";
  }

  #use({ option, inline }: OptionUse): void {
    if (option === "help") {
      this.wantsHelp = true;
      this.awaiting = undefined;
      return;
    }
    const earlier = this.texts.get(option);
    // Options are kept in the order of their last use, which decides between what they imply.
    if (earlier) this.texts.delete(option);
    this.texts.set(option, earlier && addsUp(option) ? earlier : []);
    const text = inline ?? (option.value ? option.preset : "true");
    if (text !== undefined) this.#give(option, text);
    else this.#log?.push({ target: option, text: "", at: this.roles.length });
    this.#fed = Number(inline !== undefined);
    // An attached value ends the option, unless it needs more.
    const takesNext = option.value ? !option.attached : option.acceptsBoolean;
    this.awaiting = takesNext && this.#fed < Math.max(1, arityOf(option).min) ? option : undefined;
  }

  #take(option: Option, word: string): Role {
    if (this.#fed++ === 0) {
      // The preset, or a flag's "true", has stood in for this word until now.
      if (option.preset !== undefined || !option.value) this.texts.get(option)?.pop();
      this.#log?.pop();
    }
    if (this.#fed === arityOf(option).max) this.awaiting = undefined;
    return this.#give(option, word);
  }

  #place(word: string): Role {
    const { route, position } = this;
    const isPastLiterals = this.phase === "values";
    if (isPastLiterals && route.rest) return this.#give(route.rest, word);
    const segment = route.segments[position];
    if (segment === undefined) return this.#refuse("unexpected_argument", word);
    const isStray =
      typeof segment === "string"
        ? isPastLiterals || !(word === segment || isAmong(word, spellingsOf(route, position)))
        : !isPastLiterals && this.#isOtherCommand(segment, word);
    if (isStray) {
      this.strayWord = word;
      return this.#refuse("unknown_command", word);
    }
    if (!isCatchAll(segment)) this.position++;
    if (typeof segment === "string") return "literal";
    if (route.optionsFirst && !isPastLiterals) this.phase = "positionals";
    return this.#give(segment, word);
  }

  /** Whether a word stands where a default route's literal was left out, and names some command. */
  #isOtherCommand(parameter: Parameter, word: string): boolean {
    const { shortened } = this.route;
    if (shortened?.position !== this.position || this.texts.has(parameter)) return false;
    return shortened.isCommand(word) || (this.position === 0 && this.line.isBuiltIn(word));
  }

  #catch(word: string): Role {
    const last = this.route.segments.at(-1);
    return isCatchAll(last) ? this.#give(last, word) : this.#refuse("unexpected_argument", word);
  }

  #give(target: Parameter | Option, text: string): Role {
    const texts = this.texts.get(target);
    if (texts) texts.push(text);
    else this.texts.set(target, [text]);
    this.#log?.push({ target, text, at: this.roles.length });
    return "value";
  }

  #refuse(code: WordFault, word: string): Role {
    this.misfit ??= { code, word };
    return "wrong";
  }
}
