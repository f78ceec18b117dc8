import { RouteError } from "../../errors.js";
import type { OptionSettings } from "../pattern/option-settings.js";
import type { Option } from "../pattern/pattern.js";
import type { Level } from "./definitions.js";
import { hasSameShape, joinOptions, withReferences } from "./shadowing.js";

/** An option, the level that states it, and what to call that statement in an error. */
export interface Stated {
  readonly option: Option;
  /** As they were stated, which tells `false` from no word. */
  readonly settings: OptionSettings<unknown>;
  readonly level: Level;
  readonly owner: string;
}

/** A route's options, gathered from the innermost level outwards. */
export class OptionList {
  readonly #entries: Map<string, Stated> = new Map();
  /** The key of the option that has each name. */
  readonly #keys: Map<string, string> = new Map();
  /** For each name that an outer option has lost, that option's key. */
  readonly #lost: Map<string, string> = new Map();
  readonly #route: string;
  readonly #parameters: readonly string[];

  constructor(route: string, parameters: readonly string[]) {
    this.#route = route;
    this.#parameters = parameters;
  }

  named(name: string): Stated | undefined {
    const key = this.#keys.get(name);
    return key === undefined ? undefined : this.#entries.get(key);
  }

  hasKey(key: string): boolean {
    return this.#entries.has(key) || this.#parameters.includes(key);
  }

  add(stated: Stated): void {
    const { option, level, owner } = stated;
    const { key, names } = option;
    const twice = (name: string, other: string, why = ""): RouteError =>
      new RouteError(`'${name}' is used twice: by ${other} and by ${owner}${why}`);
    if (this.#parameters.includes(key)) throw twice(key, this.#route);
    const free = names.filter((name) => !this.#keys.has(name));
    for (const name of names) {
      const other = this.named(name);
      if (other?.level === level) throw twice(name, other.owner);
      if (other && other.option.key !== key) this.#lost.set(name, key);
    }
    const same = this.#entries.get(key);
    if (same && !names.some((name) => this.named(name) === same)) throw twice(key, same.owner);
    if (same && !hasSameShape(same.option, option)) throw twice(key, same.owner, ", with different types");
    const [first, ...others] = free;
    if (!same && first === undefined && option.required && !option.env && !option.config)
      throw twice(names[0], this.named(names[0])?.owner ?? "", ", which is required and has no other name");

    for (const name of free) this.#keys.set(name, key);
    if (same) this.#entries.set(key, { ...same, ...joinOptions(same, stated, free, this.#route) });
    else if (first === undefined) this.addUnnamed(stated);
    else this.#entries.set(key, { ...stated, option: { ...option, names: [first, ...others] } });
  }

  /** One that has lost all its names still gives its default, or what its variable says. */
  addUnnamed(stated: Stated): void {
    this.#entries.set(stated.option.key, { ...stated, option: { ...stated.option, hidden: true } });
  }

  /** The options in force, each passed through `adapt`, with those of the level `own` apart. */
  finish(
    own: Level,
    adapt: (option: Option) => Option,
  ): { options: Option[]; inheritedOptions: Option[]; byName: Map<string, Option> } {
    const found = { options: [] as Option[], inheritedOptions: [] as Option[], byName: new Map<string, Option>() };
    for (const stated of this.#entries.values()) {
      const { option: known, level } = stated;
      const option = adapt(this.#lost.size > 0 ? withReferences(known, (name) => this.#nameFor(name, stated)) : known);
      (level === own ? found.options : found.inheritedOptions).push(option);
      for (const name of option.names) if (this.#keys.get(name) === option.key) found.byName.set(name, option);
    }
    return found;
  }

  /** What an option must now call the one that its settings name. It never meant an option of a level inside its own. */
  #nameFor(written: string, referrer: Stated): string {
    const name = [written, `--${written}`, `-${written}`].find((spelling) => this.#keys.has(spelling)) ?? written;
    const [key, winner] = [this.#lost.get(name), this.named(name)];
    if (key === undefined || !winner || !isInside(winner.level, referrer.level)) return written;
    const kept = [...this.#keys].find(([, known]) => known === key)?.[0];
    if (kept) return kept;
    throw new RouteError(`${referrer.owner} refers to '${name}', which ${winner.owner} hides: give it a second name`);
  }
}

function isInside({ parent }: Level, outer: Level): boolean {
  return parent !== undefined && (parent === outer || isInside(parent, outer));
}
