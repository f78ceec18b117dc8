import { PassThrough } from "node:stream";
import { createApp } from "njia";
import { ask, createTerminal, InterruptError } from "njia/terminal";
import { expect, it } from "vitest";

function accessible(input, isTTY = true) {
  const stream = () => Object.assign(new PassThrough(), { isTTY, setRawMode() {} });
  const [stdin, stdout, stderr] = [stream(), stream(), stream()];
  stdin.end(input);
  return { stdout, terminal: createTerminal({ stdin, stdout, stderr, env: { ACCESSIBLE: "1", TERM: "xterm" } }) };
}

it.each([
  ["a\x1b[Zb\x1b\tc", "abc"],
  ["\x1b[A\x1bOB\x1b[1;5Da\x1b[3~", "a"],
  ["1\x1bOr\x1bOu", "125"],
  ["1\x1bOM2", "1"],
  ["\x1b[200~a\tb\x1b[201~", "a\tb"],
  ["\x1bAda\x1b", "Ada"],
])("takes the typed line %j as %j", async (line, answer) =>
  expect(await ask(accessible(`${line}\n`).terminal, "Name?")).toBe(answer),
);

it("leaves a piped line as it is", async () =>
  expect(await ask(accessible("a\x1b[Ab\n", false).terminal, "Name?")).toBe("a\x1b[Ab"));

it("cancels at a Ctrl+C that came as a sequence", () =>
  expect(ask(accessible("a\x1b[99;5u\n").terminal, "Name?")).rejects.toThrow(InterruptError));

it("does the same for a line of the REPL", async () => {
  const said = [];
  const app = createApp({ name: "app" }).addRepl();
  app.map("say <word>").withHandler(({ word }) => void said.push(word));
  await app.run(["-i"], {
    terminal: accessible("\x1b[Asay a\x1b[D\x1bOq\nsay no\x1b[99;5u\nsay 'open\n\x1b[99;5u\nsay b\n").terminal,
  });
  expect(said).toEqual(["a1", "b"]);
});
