import { isCatchAll, isOptional, type Option, type Parameter, type Segment } from "../pattern/pattern.js";
import { optionNamed } from "../routes/collect-options.js";
import { type CompiledRoute, spellingsOf } from "../routes/compiled-route.js";
import { isAmong } from "../values/same-word.js";
import { addHeld } from "./given-options.js";
import type { Line, Texts } from "./line.js";
import { isDashed, isNearMiss, type OptionUse, readOptionWord } from "./option-word.js";
import { optionMeantBy } from "./pasted-dashes.js";

/** Whether the option of this name, with or without its dashes, is among the texts. */
export function isGiven(route: CompiledRoute, texts: Texts, name: string): boolean {
  const option = optionNamed(route.byName, name);
  return option !== undefined && texts.has(option);
}

/** Whether giving an option again adds to it. Of any other, the last one wins. */
export function addsUp({ repeated, flag, value }: Option): boolean {
  return repeated || flag === "count" || (value !== undefined && (value.commaSeparated || value.kind === "pairs"));
}

/** What a word is to a route. */
export type Role = "literal" | "value" | "option" | "wrong";

type WordFault = "unknown_option" | "unexpected_argument" | "unknown_command";

/** A word that a route cannot take. For `missing_value`, it stood in the place of the option's value. */
export type Misfit =
  | { readonly code: WordFault; readonly word: string }
  | { readonly code: "missing_value"; readonly word: string; readonly option: Option };

/**
 * How one route reads a command line. This is the only place that maps words to options and
 * positionals: matching, errors, completion and highlighting all read its fields.
 */
export class Reading {
  readonly route: CompiledRoute;
  readonly texts: Texts = new Map();
  /** One for each word. Reading stops at a word that should have been a literal. */
  readonly roles: Role[] = [];
  /** The words that went to plugins. */
  readonly claimed: string[] = [];
  /** The words that options took as their values, other than attached ones. */
  readonly taken: { readonly option: Option; readonly word: string }[] = [];
  /** The segment that the next positional word would go to. It does not move past a catch-all. */
  position = 0;
  literals = 0;
  givenOptions = 0;
  wantsHelp = false;
  /** Whether no further word can be an option: after `--`, or after a value under `optionsFirst()`. */
  isPastOptions = false;
  /** Whether no further word can be a literal: after `--`. */
  isPastLiterals = false;
  /** Whether the catch-all took an unknown option, for want of `strict()`. */
  tookUnknown = false;
  /** The option that would take the next word as its value. */
  awaiting: Option | undefined;
  /** The first word that did not fit. */
  misfit: Misfit | undefined;
  /** The word that stood in the place of a literal. */
  strayWord: string | undefined;
  /** The first option that was written with a typographic dash, and its plain spelling. It is read as a value all the same. */
  pasted: { readonly word: string; readonly meant: string } | undefined;
  /** The first word that a plugin would claim if its value were attached, and the word after it. */
  unjoined: { readonly word: string; readonly next: string | undefined } | undefined;
  /** Whether the last option has taken a word. One that takes a list goes on awaiting more. */
  #isFed = false;
  readonly #line: Line;

  constructor(route: CompiledRoute, line: Line) {
    this.route = route;
    this.#line = line;
    for (const word of line.words) {
      this.roles.push(this.#read(word));
      if (this.strayWord !== undefined) break;
    }
  }

  /** Ends the line: the parameters after a catch-all get its last words. Completion reads a line that goes on. */
  finish(): this {
    if (this.#line.held) addHeld(this.route, this.texts, this.#line.held);
    const { segments } = this.route;
    const list = segments[this.position];
    if (!isCatchAll(list) || this.position === segments.length - 1) return this;
    const words = this.texts.get(list) ?? [];
    const after = segments.slice(this.position + 1).filter((segment) => typeof segment !== "string");
    const last = words.splice(Math.max(Number(list.atLeastOne), words.length - after.length));
    for (const [index, parameter] of after.entries()) if (index < last.length) this.#give(parameter, last[index] ?? "");
    return this;
  }

  /** The literals and required parameters that got no word. */
  get missing(): Segment[] {
    const isMissing = (segment: Segment): boolean =>
      typeof segment === "string" || (!isOptional(segment) && !this.texts.has(segment));
    return this.route.segments.slice(this.position).filter(isMissing);
  }

  /** The option that cannot do without the next word. */
  get starved(): Option | undefined {
    const value = this.awaiting?.value;
    return value?.optional || value?.catchAll ? undefined : this.awaiting;
  }

  #read(word: string): Role {
    const { route, awaiting } = this;
    if (this.isPastOptions) return route.passThrough ? this.#catch(word) : this.#place(word);
    if (awaiting?.allowDashes && !this.#isFed) return this.#take(awaiting, word);
    if (this.#line.isClaimed(word)) {
      this.claimed.push(word);
      return "option";
    }
    const uses = readOptionWord(route, word);
    const meant = uses || route.passThrough ? undefined : optionMeantBy(word, route, this.#line);
    if (meant) this.pasted ??= { word, meant };
    const role = this.#readAmongOptions(word, uses);
    return meant ? "wrong" : role;
  }

  #readAmongOptions(word: string, uses: readonly OptionUse[] | undefined): Role {
    const { route, awaiting } = this;
    if (awaiting) {
      const { starved } = this;
      if (!uses && word !== "--" && (starved || !isDashed(word))) return this.#take(awaiting, word);
      if (starved) this.misfit ??= { code: "missing_value", word, option: starved };
      this.awaiting = undefined;
    }
    if (uses) {
      for (const use of uses) this.#use(use);
      return "option";
    }
    if (word === "--") {
      this.isPastOptions = this.isPastLiterals = true;
      return route.passThrough ? this.#catch(word) : "option";
    }
    if (!isDashed(word)) return this.#place(word);
    if (route.passThrough) return this.#catch(word);
    const isUnjoined = this.#line.isClaimed(`${word}=`);
    if (isUnjoined) this.unjoined ??= { word, next: this.#line.words[this.roles.length + 1] };
    const isCaught = route.takesUnknown && isCatchAll(route.segments[this.position]);
    const swallows = isCaught && !isUnjoined && !isNearMiss(route, word);
    this.tookUnknown ||= swallows;
    return swallows ? this.#catch(word) : this.#refuse("unknown_option", word);
  }

  #use({ option, inline }: OptionUse): void {
    if (option === "help") {
      this.wantsHelp = true;
      return;
    }
    const earlier = this.texts.get(option);
    // Options are kept in the order of their last use, which decides between what they imply.
    if (earlier) this.texts.delete(option);
    else this.givenOptions++;
    this.texts.set(option, earlier && addsUp(option) ? earlier : []);
    const text = inline ?? (option.value ? option.preset : "true");
    if (text !== undefined) this.#give(option, text);
    if (inline === undefined && option.value && !option.attached) this.awaiting = option;
    this.#isFed = false;
  }

  #take(option: Option, word: string): Role {
    // The preset has stood in for this word until now.
    if (option.preset !== undefined && !this.#isFed) this.texts.get(option)?.pop();
    this.#isFed = true;
    if (!option.value?.catchAll) this.awaiting = undefined;
    this.taken.push({ option, word });
    return this.#give(option, word);
  }

  #place(word: string): Role {
    const { route, position, isPastLiterals } = this;
    if (isPastLiterals && route.rest) return this.#give(route.rest, word);
    const segment = route.segments[position];
    if (segment === undefined) return this.#refuse("unexpected_argument", word);
    const isStray =
      typeof segment === "string"
        ? isPastLiterals || !(word === segment || isAmong(word, spellingsOf(route, position)))
        : this.#isOtherCommand(segment, word);
    if (isStray) {
      this.strayWord = word;
      return this.#refuse("unknown_command", word);
    }
    if (!isCatchAll(segment)) this.position++;
    if (typeof segment === "string") {
      this.literals++;
      return "literal";
    }
    this.isPastOptions ||= route.optionsFirst;
    return this.#give(segment, word);
  }

  /** Whether a word stands where a default route's literal was left out, and names some command. */
  #isOtherCommand(parameter: Parameter, word: string): boolean {
    const { shortened } = this.route;
    if (shortened?.position !== this.position || this.isPastLiterals || this.texts.has(parameter)) return false;
    return shortened.isCommand(word) || (this.position === 0 && this.#line.isBuiltIn(word));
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

  #refuse(code: WordFault, word: string): Role {
    this.misfit ??= { code, word };
    return "wrong";
  }
}
