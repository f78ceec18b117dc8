#!/usr/bin/env node
// A script that carries its own tests: `main.js self-test` runs them, with plain Node.

import { createApp } from "njia";

function countWords(text: string): number {
  return [...new Intl.Segmenter("en", { granularity: "word" }).segment(text)].filter((part) => part.isWordLike).length;
}

const app = createApp({ name: "word-count", description: "Count the words on stdin" });

app.map("").withHandler(async (_args, { terminal }) => {
  let total = 0;
  for (let line = await terminal.readLine(); line !== undefined; line = await terminal.readLine())
    total += countWords(line);
  return total;
});

app
  .map("self-test --tag? <tag>")
  .withDescription("Run the script's own tests")
  .withHandler(async ({ tag }, context) => {
    // Imported here, so that counting words does not pay for the test kit.
    const { check, runCli } = await import("njia/testing");
    const { registerTests, runAllTests } = await import("njia/testing/runner");

    class WordCountTests {
      static options = {
        counts: {
          tags: ["unit"],
          inputs: [
            ["", 0],
            ["one, two", 2],
            ["it's a dog's life", 4],
          ],
        },
      };

      static counts(text: string, words: number): void {
        check(() => countWords(text) === words);
      }

      static async addsUpLines(): Promise<void> {
        const { stdout } = await runCli(app, [], { input: "one two\r\nthree" });
        check(() => stdout === "3\n");
      }
    }
    registerTests(WordCountTests);
    context.exitCode = await runAllTests({ tag });
  });

await app.run();
