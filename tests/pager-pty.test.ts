// The pager, on a real terminal.

import { expect, it } from "vitest";
import { node, projectWith, RUNTIME } from "./support/processes.js";
import { ctrl, openNode, openPty } from "./support/pty.js";

const cwd = projectWith({
  "main.js": `import { createApp } from "njia"; import { page, style } from "njia/terminal";
    const app = createApp({ noInput: true, json: true });
    app.map("<count:int> <width:int=0>").withHandler(async ({ count, width }, { terminal }) => {
      await page(terminal, Array.from({ length: count }, (_, at) => style.red("line " + at) + "x".repeat(width)).join("\\n"));
      return "after";
    });
    await app.run();`,
});
const MARKING = { PAGER: "sed 's/^/paged /'" };

async function screenOf(args, env) {
  const pty = openNode(["main.js", ...args], { cwd, env, rows: 10 });
  expect((await pty.ended).exitCode).toBe(0);
  return pty;
}

it("pages what is taller than the window, wrapped lines counted, and keeps its colours", async () => {
  expect((await screenOf(["9"], MARKING)).lines()[0]).toBe("line 0");
  expect((await screenOf(["10"], MARKING)).raw()).toContain("paged \x1b[31mline 0");
  expect((await screenOf(["5", "60"], MARKING)).raw()).toContain("paged ");
  expect((await screenOf(["10"], { ...MARKING, NO_COLOR: "1" })).raw()).toContain("paged line 0");
});

it.each([
  ["an empty PAGER", [], { PAGER: "" }],
  ["a pager that is missing", [], { PAGER: "no-such-pager" }],
  ["no less", [], { PATH: "/nowhere" }],
  ["--no-input", ["--no-input"], MARKING],
  ["--json", ["--json"], MARKING],
])("prints with %s", async (_name, args, env) => {
  expect((await screenOf(["30", ...args], env)).lines()).toEqual(expect.arrayContaining(["line 0", "line 29"]));
});

it("prints to a pipe, and with a pipe for stdin", async () => {
  expect(node(["main.js", "30"], { cwd, env: MARKING }).stdout).toMatch(/^line 0\n/);
  const pty = openPty("/bin/sh", ["-c", 'true | "$0" main.js 30', RUNTIME], { cwd, env: MARKING });
  await pty.ended;
  expect(pty.lines()[0]).toBe("line 0");
});

it("takes a pager that quits early for no error", async () => {
  expect((await screenOf(["100000"], { PAGER: "head -1" })).lines()).toEqual(["line 0", "after"]);
});

it("leaves Ctrl+C to the pager, and goes on when the pager has ended", async () => {
  const PAGER = `sh -c 'trap "" INT; echo ready; read -r line </dev/tty'`;
  const pty = openNode(["main.js", "30"], { cwd, env: { PAGER } });
  await pty.showsText("ready");
  pty.type(`${ctrl("c")}\r`);
  expect(await pty.ended).toMatchObject({ exitCode: 0, signal: 0 });
  expect(pty.lines().at(-1)).toBe("after");
});
