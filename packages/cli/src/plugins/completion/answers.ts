import type { Completion } from "../../routing/routes/candidate.js";
import type { Session } from "../../routing/routes/context.js";
import { escapeWord } from "../../routing/shell/quote-word.js";
import { wordsAtEnd } from "../../routing/shell/split-line.js";
import { powerShellAnswers, powerShellWords } from "./powershell.js";
import type { ShellName } from "./scripts.js";

/** What a script sends. */
export interface Question {
  readonly shell: ShellName;
  /** The command line up to the cursor. */
  readonly line: string;
  /** From bash: the part of the line to replace. */
  readonly tail: string;
  /** Whether the script can hand over to the shell's own completion. One that was saved from 0.1 cannot. */
  readonly fallback: boolean;
}

/** Quoted text, to pass over; or a redirection with its target. */
const REDIRECTION =
  /'[^']*'?|"(?:\\.|[^"\\])*"?|\\.|((?:(?<=\s)\d+|&)?[<>]+[&|]?\s*(?:'[^']*'?|"[^"]*"?|\\.|[^\s'"\\])*)/gs;

/** The words for the app, the last still being typed; `undefined` if that is the target of a redirection. */
function wordsOf({ shell, line }: Question): string[] | undefined {
  if (shell === "powershell") return powerShellWords(line);
  let isTarget = false;
  const bare = line.replace(REDIRECTION, (found, redirection: string | undefined, index: number) => {
    isTarget = redirection !== undefined && index + found.length === line.length;
    return redirection === undefined ? found : " ";
  });
  return isTarget ? undefined : wordsAtEnd(bare).words.slice(1);
}

function kind({ partial }: Completion): string {
  return partial ? "p" : "w";
}

const ANSWERS: Readonly<Record<ShellName, (candidates: readonly Completion[], question: Question) => string[]>> = {
  // Bash replaces only what follows the last `:`, `=` or open quote, and quotes nothing itself.
  bash(candidates, { line, tail, fallback }) {
    const { words, quote } = wordsAtEnd(line.slice(0, line.length - tail.length));
    const kept = words.at(-1)?.length ?? 0;
    return candidates.map((candidate) => {
      const escaped = escapeWord(candidate.value.slice(kept), quote);
      // Inside a quote, a space that the script adds would become part of the word.
      const mark = fallback && quote && !candidate.partial ? "q" : kind(candidate);
      return mark + (tail.startsWith("~") ? escaped.replace(/^\\~\//, "~/") : escaped);
    });
  },

  // Zsh would quote a leading `~`, so the script is told to set it aside.
  zsh(candidates, { line }) {
    const isHome = line.startsWith("~/", wordsAtEnd(line).start);
    const lines = candidates.map((candidate) => {
      const value = candidate.value.slice(isHome ? 2 : 0).replace(/[\\:]/g, "\\$&");
      const description = candidate.description?.replaceAll("\\", "\\\\");
      return kind(candidate) + value + (description ? `:${description}` : "");
    });
    return isHome ? ["h", ...lines] : lines;
  },

  fish: (candidates) => candidates.map(({ value, description }) => (description ? `${value}\t${description}` : value)),

  powershell: (candidates, { line, fallback }) => powerShellAnswers(candidates, line, fallback),
};

/** The lines that a script expects. */
export async function answer(session: Session, question: Question): Promise<string[]> {
  const words = wordsOf(question);
  // Only the shell knows its variables, its patterns and other users' homes.
  let isForShell = !words || /[$*?]|^~[^/]/.test(words.at(-1) ?? "");
  const onFreeText = (): void => {
    isForShell = true;
  };
  const candidates = words ? await session.complete(words, { onFreeText }) : [];
  if (candidates.length === 0 && isForShell && question.fallback) return [question.shell === "fish" ? "\t" : "f"];
  return ANSWERS[question.shell](candidates, question);
}
