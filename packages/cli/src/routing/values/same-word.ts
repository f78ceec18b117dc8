/** A word in the form in which words are compared. macOS, for one, types `ü` as `u` and a combining mark. */
export function composed(word: string): string {
  return /[^\0-\x7f]/.test(word) ? word.normalize("NFC") : word;
}

export function isAmong(word: string, known: readonly string[]): boolean {
  const typed = composed(word);
  return known.some((other) => composed(other) === typed);
}
