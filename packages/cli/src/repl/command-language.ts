import type { Language } from "@njia/terminal/editor";
import { escapeWord } from "../routing/shell/quote-word.js";
import { isUnfinished, splitLine, wordsAtEnd } from "../routing/shell/split-line.js";
import type { Run } from "../run/run.js";
import { highlight } from "./highlight.js";

/** Teaches the line editor an app's command lines. */
export function commandLanguage(run: Run): Language {
  return {
    highlight: (text) => highlight(run, text),
    isComplete: (text) => !isUnfinished(splitLine(text)),
    lastWord(text) {
      const word = splitLine(text).commands.flat().at(-1);
      return word ? text.slice(word.start, word.end) : "";
    },
    async complete(text) {
      const { words, start, quote } = wordsAtEnd(text);
      const spell = (value: string, isFinished: boolean): string =>
        `${quote ?? ""}${escapeWord(value, quote).replace(/^\\~\//, "~/")}${isFinished ? (quote ?? "") : ""}`;
      return { items: await run.session.complete(words), start, typed: words.at(-1) ?? "", spell };
    },
  };
}
