import type { Completion } from "../../routing/routes/candidate.js";
import { escapeWord, quoteWord } from "../../routing/shell/quote-word.js";
import { wordsAtEnd } from "../../routing/shell/split-line.js";

/** What a script sends: the command line up to the cursor and, from bash, the part of it to replace. */
export interface Question {
  readonly line: string;
  readonly tail: string;
}

/** One shell's script, and the answer that the script expects. Candidates are never evaluated. */
export interface Shell {
  script(program: string, helper: string): string;
  answer(candidates: readonly Completion[], question: Question): string[];
}

function kind({ partial }: Completion): string {
  return partial ? "p" : "w";
}

const bash: Shell = {
  script: (program, helper) => `${helper}() {
  local answer
  COMPREPLY=()
  while IFS= read -r answer; do
    [[ $answer == p* ]] && compopt -o nospace 2>/dev/null
    COMPREPLY+=("\${answer:1}")
  done < <("\${1/#\\~/$HOME}" __complete bash -- "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
}
complete -F ${helper} -- ${quoteWord(program)}`,

  // Bash replaces only what follows the last `:`, `=` or open quote, and quotes nothing itself.
  answer(candidates, { line, tail }) {
    const { words, quote } = wordsAtEnd(line.slice(0, line.length - tail.length));
    const kept = words.at(-1)?.length ?? 0;
    return candidates.map((candidate) => {
      const escaped = escapeWord(candidate.value.slice(kept), quote);
      return kind(candidate) + (tail.startsWith("~") ? escaped.replace(/^\\~\//, "~/") : escaped);
    });
  },
};

const zsh: Shell = {
  script: (program, helper) => `#compdef ${program.replace(/[^\w.+-]/g, "_")}
${helper}() {
  local answer line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  local -a whole partial
  for answer in "\${(@f)$("\${\${(Q)words[1]}/#\\~/$HOME}" __complete zsh -- "$line" 2>/dev/null </dev/null)}"; do
    case $answer in
      h*) compset -P '\\~/' ;;
      w*) whole+=("\${answer:1}") ;;
      p*) partial+=("\${answer:1}") ;;
    esac
  done
  _describe -t values value whole -- partial -S ''
}
if [[ $funcstack[1] == _* && $zsh_eval_context[-1] == loadautofunc ]]; then
  ${helper} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef ${helper} ${quoteWord(program)}
fi`,

  // Zsh would quote a leading `~`, so the script is told to set it aside.
  answer(candidates, { line }) {
    const isHome = line.startsWith("~/", wordsAtEnd(line).start);
    const lines = candidates.map((candidate) => {
      const value = candidate.value.slice(isHome ? 2 : 0).replace(/[\\:]/g, "\\$&");
      return (
        kind(candidate) + value + (candidate.description ? `:${candidate.description.replaceAll("\\", "\\\\")}` : "")
      );
    });
    return isHome ? ["h", ...lines] : lines;
  },
};

const fish: Shell = {
  script: (program, helper) => `function ${helper}
  set -l program (string replace -r -- '^~(?=/)' $HOME (commandline -opc)[1])
  $program __complete fish -- (commandline -cp | string collect) 2>/dev/null </dev/null
end
complete -c '${program.replace(/['\\]/g, "\\$&")}' -f -a '(${helper})'`,

  answer: (candidates) =>
    candidates.map(({ value, description }) => (description ? `${value}\t${description}` : value)),
};

/** PowerShell also takes typographic quotes for `'`. */
function powerShellQuote(text: string): string {
  return `'${text.replace(/['‘-‛]/g, "$&$&")}'`;
}

const powershell: Shell = {
  // The line goes by a variable, because older versions garble quotes in a program's arguments.
  script: (program) => `Register-ArgumentCompleter -Native -CommandName ${powerShellQuote(program)} -ScriptBlock {
  param($word, $command, $cursor)
  $length = $cursor - $command.Extent.StartOffset
  $env:NJIA_COMPLETION_LINE = $command.Extent.Text.PadRight($length).Substring(0, $length)
  try {
    & $command.GetCommandName() __complete powershell 2>$null | ForEach-Object {
      $text, $label, $tip = $_ -split "\`t"
      [System.Management.Automation.CompletionResult]::new($text, $label, 'ParameterValue', $tip)
    }
  } finally {
    Remove-Item Env:NJIA_COMPLETION_LINE
  }
}`,

  answer: (candidates) =>
    candidates.map(({ value, description }) =>
      [/^[\w./:=\\-]+$/.test(value) ? value : powerShellQuote(value), value, description || value].join("\t"),
    ),
};

export const SHELLS: Readonly<Record<"bash" | "zsh" | "fish" | "powershell", Shell>> = { bash, zsh, fish, powershell };
