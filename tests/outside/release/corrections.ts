/**
 * The only ways in which a command line that ran a handler in a release may end otherwise today, by the release that
 * made them. Each is given the
 * line, and both outcomes. The upgrade notes list them for users.
 */
export const CORRECTIONS = {
  "0.2.0": {
    "an option with a typographic dash is a usage error": ({ words, plan }, before, now) => {
      const beforeEnd = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
      const { passThrough, pattern } = plan.routes[before.value.route];
      const isWrapper = passThrough && pattern.includes("<*all");
      const isNamed = (word) => /^[–—](?:dry-run|f|verbose|help)$/.test(word) && now.stderr.includes(word);
      return !isWrapper && now.exitCode === 2 && beforeEnd.some(isNamed);
    },

    "a root catch-all leaves --version and its kin to the app": ({ words, plan }, before, now) => {
      const { passThrough, pattern } = plan.routes[before.value.route];
      const [word] = before.value.args.all ?? [];
      const isAnswered = now.stdout === { "--version": "1.0.0\n", "--about": "about\n" }[word];
      const isSole = words.filter((typed) => !before.value.claimed.includes(typed)).length === 1;
      const isRootCatchAll = pattern.startsWith("<*all>") && !passThrough;
      return isRootCatchAll && before.value.args.all.length === 1 && isAnswered && (isSole || word === "--version");
    },
  },
  "0.3.0": {
    "a word in the place of an option's value is not claimed": ({ words }, before, now) => {
      const takesValue = /^(?:--out|-o|--need|--color|--level|--size|--tag|-t|-C|--user|--set)$/;
      const isInPlace = (word, at) =>
        word === "+fast" && (takesValue.test(words[at - 1] ?? "") || words.slice(0, at).includes("--cols"));
      const isClaimedLess = (now.value?.claimed?.length ?? 0) < before.value.claimed.length;
      return words.some(isInPlace) && isClaimedLess;
    },
  },
};
