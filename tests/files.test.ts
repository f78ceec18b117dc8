import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fixture, folderWith, hasTool, node, projectWith, RUNTIME, run, start } from "./support/processes.js";

const program = fixture("grammar.mjs");
const shell = (script, cwd) =>
  run("bash", ["--norc", "-c", `tool() { "${RUNTIME}" "${program}" "$@"; }; ${script}`], { cwd });

it("passes any bytes from stdin to stdout", () => {
  const input = Buffer.concat([Buffer.from([0xff, 0xfe, 0x1b]), randomBytes(1_000_000)]);
  expect(node([program, "copy", "-", "-"], { input, encoding: "buffer" }).stdout.equals(input)).toBe(true);
});

it("writes pipes and devices directly", () => {
  const cwd = folderWith({ a: "text\n", log: "old\n" });
  const script =
    "mkfifo pipe; cat pipe & tool copy <(cat a) pipe; wait; tool copy a /dev/null; tool copy a /dev/stderr 2>>log";
  expect(shell(script, cwd)).toEqual({ status: 0, stdout: "text\n", stderr: "" });
  expect([statSync(join(cwd, "pipe")).isFIFO(), readFileSync(join(cwd, "log"), "utf8")]).toEqual([true, "old\ntext\n"]);
  expect(shell("tool copy a /dev/full", cwd)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/could not write '\/dev\/full'.*no space left/s),
  });
});

// The shell holds the pipe open until the tool has ended.
it
  .runIf(process.platform === "linux")
  .each(["- <pipe", "pipe", "<(cat pipe)"].flatMap((input) => [`lines ${input}`, `stream ${input}`]))(
  "ends after the first line of an idle pipe (%s)",
  (words) => {
    const script = `mkfifo pipe; exec 3<>pipe; echo one >&3; (exec 3>&-; tool first ${words}); echo $?`;
    expect(shell(script, folderWith())).toEqual({ status: 0, stdout: "one\n0\n", stderr: "" });
  },
);

it("ends after the first line of the stream of a long file", () => {
  expect(shell("seq 100000 >long; tool first stream long", folderWith())).toEqual({
    status: 0,
    stdout: "1\n",
    stderr: "",
  });
});

it("reads a named pipe whose writer comes later", () => {
  const script = "mkfifo pipe; (sleep 0.3; seq 100000 >pipe) & tool copy pipe - | wc -l";
  expect(shell(script, folderWith()).stdout.trim()).toBe("100000");
});

it("ends quietly when the reader of '-' goes away", () => {
  expect(shell("tool flood - | head -1; echo $PIPESTATUS", folderWith())).toMatchObject({
    stdout: "first\n141\n",
    stderr: "",
  });
});

it.each(["SIGINT", "SIGTERM"])("leaves the old file and no draft after %s", async (signal) => {
  const cwd = folderWith({ a: "old" });
  const { child, printed, ended } = start([program, "flood", "a"], { cwd });
  await printed("started");
  child.kill(signal);
  expect(await ended).toMatchObject({ signal, stderr: "" });
  expect([readdirSync(cwd), readFileSync(join(cwd, "a"), "utf8")]).toEqual([["a"], "old"]);
});

it("leaves no draft after process.exit()", () => {
  const cwd = folderWith();
  expect([node([program, "quit", "a"], { cwd }).status, readdirSync(cwd)]).toEqual([3, []]);
});

it.each([
  ["ln -s /dev/stdout link; tool copy a link >>log"],
  ["ln -s /dev/stderr one; ln -s one link; tool copy a link 2>>log"],
  ["ln -s /dev/fd folder; tool copy a folder/3 3>>log"],
  ["ln -s /dev/stdin link; { read -r _; tool copy link - >>log; } <two"],
])("takes a link to a stream for that stream: %s", (script) => {
  const cwd = folderWith({ a: "text\n", log: "old\n", two: "first\ntext\n" });
  expect([shell(script, cwd).status, readFileSync(join(cwd, "log"), "utf8")]).toEqual([0, "old\ntext\n"]);
});

/** Runs `two <first> <second>`, which writes "new" to both and then runs a shell command. */
function withTwoOutputs(script, wrapper = []) {
  const main = `import { execSync } from "node:child_process"; import { createApp } from "njia";
    const app = createApp({ name: "two" });
    app.map("<a:output> <b:output> <then=true>").withHandler(async ({ a, b, then }) => {
      await a.write("new"); await b.write("new".repeat(Number(process.env.TIMES ?? 1))); execSync(then);
    });
    await app.run();`;
  const cwd = projectWith({ "main.js": main, a: "old", "in/b": "old", host: "old text" });
  const [command, ...args] = [...wrapper, "bash", "--norc", "-c", `two() { "${RUNTIME}" main.js "$@"; }; ${script}`];
  const { stdout, stderr } = run(command, args, { cwd });
  return { stdout, stderr: stderr.replaceAll(cwd, "."), cwd };
}

it.each(["rm in/b; mkdir in/b", "rm -r in", "rm in/.*.tmp"])("replaces no output if another cannot be: %s", (then) => {
  const { stdout, stderr } = withTwoOutputs(`two a in/b '${then}'; echo $? $(cat a) $(find . -name '*.tmp')`);
  expect([stdout, stderr]).toEqual(["1 old\n", expect.stringContaining("could not write './in/b'")]);
});

const canMount = process.platform === "linux" && hasTool("unshare") && run("unshare", ["-rm", "true"]).status === 0;

describe.runIf(canMount)("a file that is bind-mounted", () => {
  const mounted = (script) => withTwoOutputs(script, ["unshare", "-rm"]);

  it.each(["true", "mount --bind in in; mount -o remount,ro,bind in"])("is written in place, after %s", (setUp) => {
    const script = `${setUp}; mount --bind host in/b; two a in/b; echo $? $(cat a host) $(ls -A in)`;
    expect(mounted(script)).toMatchObject({ stdout: "0 newnew b\n", stderr: "" });
  });

  it("leaves a whole draft, and says what was replaced, when its disk is full", () => {
    const script =
      "mkdir disk; mount -t tmpfs -o size=4k none disk; touch disk/b; mount --bind disk/b in/b; TIMES=9000 two a in/b";
    const { stderr, cwd } = mounted(script);
    expect(stderr).toMatch(/could not write '.\/in\/b'.*Replaced before that: '.\/a'/s);
    expect(readFileSync(join(cwd, /kept in '(.*)'/.exec(stderr)[1]), "utf8")).toBe("new".repeat(9000));
  });
});
