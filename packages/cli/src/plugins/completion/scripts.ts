// Each script asks the app on Tab, and never evaluates a candidate. `answers.ts` has what the app replies.

import { powerShellQuote, quoteWord } from "../../routing/shell/quote-word.js";

export type ShellName = "bash" | "zsh" | "fish" | "powershell";

/** The name of a program's shell function. Other characters go by their code, so that `a-b` and `a.b` differ. */
export function helperName(program: string): string {
  return `_${program.replace(/[^A-Za-z\d]/gu, (other) => `_${other.codePointAt(0)?.toString(16)}_`)}_complete`;
}

// Bash 3.2 has no compopt. There the options are set once, and the function adds spaces and holds off files itself.
const bash = (program: string, helper: string): string => `${helper}() {
  local answer line expansion space= wanted=
  local -a command=("\${1/#\\~/$HOME}")
  type compopt >/dev/null 2>&1 || space=' '
  ${helper}_line
  if expansion=$(alias -- "$1" 2>/dev/null); then
    eval "expansion=\${expansion#*=}"
    case "$expansion " in
      ${quoteWord(`${program} `)}*) command=(${quoteWord(program)}) line=$expansion\${line#*"$1"} ;;
      *) eval "command=($expansion)" ;;
    esac
  fi
  COMPREPLY=()
  while IFS= read -r answer; do
    case $answer in
      f) wanted=1 ;;
      p*) COMPREPLY+=("\${answer:1}"); [[ $space ]] || compopt -o nospace ;;
      q*) COMPREPLY+=("\${answer:1}") ;;
      w*) COMPREPLY+=("\${answer:1}$space") ;;
    esac
  done < <("\${command[@]}" __complete bash --fallback -- "$line" "$2" 2>/dev/null </dev/null)
  if [[ $wanted ]]; then [[ $space ]] || compopt -o default -o bashdefault
  elif [[ $space && \${#COMPREPLY[@]} == 0 ]]; then COMPREPLY=("$2")
  fi
}
${helper}_line() {
  # Before 4.3, COMP_POINT counts bytes.
  (( BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403 )) || local LC_ALL=C
  line=\${COMP_LINE:0:COMP_POINT}
}
complete -F ${helper} $(type compopt >/dev/null 2>&1 || echo -o nospace -o default -o bashdefault) -- ${quoteWord(program)}`;

// As a file on fpath, all of this is run on Tab. Otherwise it registers, and does so again after any later compinit.
const zsh = (program: string, helper: string): string => `#compdef ${program.replace(/[^\w.+-]/g, "_")}
${helper}() {
  local answer line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  local -a whole partial
  for answer in "\${(@f)$("\${\${(Q)words[1]}/#\\~/$HOME}" __complete zsh --fallback -- "$line" 2>/dev/null </dev/null)}"; do
    case $answer in
      f) _default; return ;;
      h*) compset -P '\\~/' ;;
      w*) whole+=("\${answer:1}") ;;
      p*) partial+=("\${answer:1}") ;;
    esac
  done
  _describe -t values value whole -- partial -S ''
}
if (( $+compstate )); then
  ${helper} "$@"
else
  ${helper}_register() {
    (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
    compdef ${helper} ${quoteWord(program)}
  }
  (( ! $+functions[compdef] )) || ${helper}_register
  autoload -Uz add-zsh-hook && add-zsh-hook precmd ${helper}_register
fi`;

// When the condition fails, fish completes files as it would without the script.
const fish = (program: string, helper: string): string => `function ${helper}
  set -l program (string replace -r -- '^~(?=/)' $HOME (commandline -opc)[1])
  set -g ${helper}_answers ($program __complete fish --fallback -- (commandline -cp | string collect) 2>/dev/null </dev/null)
  test "$${helper}_answers" != \\t
end
complete -c '${program.replace(/['\\]/g, "\\$&")}' -n ${helper} -f -a '$${helper}_answers'`;

// The line goes by a variable, because older versions garble quotes in a program's arguments. PowerShell completes
// files when it is given nothing and throws at an empty string, so the word as it stands means "no candidates".
const powershell = (program: string, helper: string): string => `# ${helper}
Register-ArgumentCompleter -Native -CommandName ${["", ".cmd", ".exe", ".ps1"].map((ending) => powerShellQuote(program + ending)).join(", ")} -ScriptBlock {
  param($word, $command, $cursor)
  $length = $cursor - $command.Extent.StartOffset
  $env:NJIA_COMPLETION_LINE = $command.Extent.Text.PadRight($length).Substring(0, $length)
  $exitCode = $global:LASTEXITCODE
  try {
    $answers = @(& $command.GetCommandName() __complete powershell --fallback 2>$null)
  } finally {
    Remove-Item Env:NJIA_COMPLETION_LINE
    $global:LASTEXITCODE = $exitCode
  }
  if ($answers.Count -eq 0) {
    if (-not $word) { return ' ' }
    if ($command.Extent.Text.Contains($word)) { return $word }
    return
  }
  if ($answers[0] -eq 'f') { return }
  $answers | ForEach-Object {
    $text, $label, $tip = $_ -split "\`t" | ForEach-Object { [uri]::UnescapeDataString($_) }
    [System.Management.Automation.CompletionResult]::new($text, $label, 'ParameterValue', $tip)
  }
}`;

export function scriptFor(shell: ShellName, program: string): string {
  return { bash, zsh, fish, powershell }[shell](program, helperName(program));
}
