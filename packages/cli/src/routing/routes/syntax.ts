import { arityOf, type Option } from "../pattern/pattern.js";

/** A convention for typing options: Njia's own, GNU getopt's, or that of Go's flags. */
export type SyntaxName = "default" | "getopt" | "go";

/** How a convention differs from the default one. */
export interface Syntax {
  /** An option that needs a value takes the next word, even another option or `--`. */
  readonly takesAnyWord?: true;
  /** A value that may be left out counts only when attached. */
  readonly attachesOptionalValues?: true;
  /** `-d=x` has the value `=x`. */
  readonly keepsShortEquals?: true;
  /** `-5` is an option, and no value. */
  readonly numbersAreOptions?: true;
  /** `--verb` is `--verbose`, if it is the start of no other option. */
  readonly abbreviates?: true;
  /** A flag takes no `=false`, and has a `--no-…` only where help shows one. */
  readonly hasBareFlags?: true;
  /** `-name` and `--name` are the same, so letters do not cluster. */
  readonly dashesAlike?: true;
}

export const SYNTAXES: Readonly<Record<SyntaxName, Syntax>> = {
  default: {},
  getopt: {
    takesAnyWord: true,
    attachesOptionalValues: true,
    keepsShortEquals: true,
    numbersAreOptions: true,
    abbreviates: true,
    hasBareFlags: true,
  },
  go: { takesAnyWord: true, dashesAlike: true },
};

/** An option with the settings that a convention implies for it. */
export function underSyntax(option: Option, { takesAnyWord, attachesOptionalValues }: Syntax): Option {
  const { value, arity, allowDashes } = option;
  if (!value || allowDashes) return option;
  if (arityOf(option).min > 0) return takesAnyWord ? { ...option, allowDashes: true } : option;
  return attachesOptionalValues && !arity && !value.catchAll ? { ...option, attached: true } : option;
}

/** `--name` for `-name`, and the other way round. */
function otherDashes(name: string): string {
  return name.startsWith("--") ? name.slice(1) : `-${name}`;
}

/** The known names that a typed one, which is none of them, may stand for. */
export function namesMeant(
  { dashesAlike, abbreviates }: Syntax,
  typed: string,
  known: () => readonly string[],
): string[] {
  if (dashesAlike && /^--?[^-]/.test(typed)) return known().filter((name) => name === otherDashes(typed));
  return abbreviates && /^--./.test(typed) ? known().filter((name) => name.startsWith(typed)) : [];
}

/** A name with as many dashes as the user has typed, where that makes no difference. */
export function withDashesOf({ dashesAlike }: Syntax, typed: string, name: string): string {
  return dashesAlike && /^--?[^-]|^--$/.test(typed) && typed.startsWith("--") !== name.startsWith("--")
    ? otherDashes(name)
    : name;
}
