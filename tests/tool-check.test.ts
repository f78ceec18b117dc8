import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { node, projectWith, TOOL } from "./support/processes.js";

const appWith = (
  body,
  options = '{ name: "app" }',
) => `import { createApp } from "njia"; import { docs } from "njia/docs";
enum Kind { Plain }
export const app = createApp(${options}).use(docs());
const map = (pattern: string) => app.map(pattern).withHandler(() => { throw new Error("ran" + Kind.Plain); });
${body}`;

function check(files, ...args) {
  const cwd = projectWith(files);
  const { status, stdout, stderr } = node([TOOL, "check", "app.ts", "--json", ...args], { cwd });
  const findings = JSON.parse(stdout || "{}").findings;
  return { status, stderr, findings, found: findings?.map(({ code, route }) => `${code}: ${route}`) };
}

it("reports all that build() would throw at once, and goes on to the rest", () => {
  const { status, found } = check({
    "app.ts": appWith(`app.withOption("--a --b").discoverEndpoints(new URL("./e", import.meta.url));
      map("a <b"); map("c <d:nope>"); map("e <x>"); map("e <y>"); app.map("f"); map("g <*rest>");`),
    "e/one.ts": 'throw new Error("broken");',
    "e/two.ts": "export default 1 +;",
    "e/three.ts": 'import { defineEndpoint } from "njia"; export default defineEndpoint("h <", { handler() {} });',
  });
  expect([status, found]).toEqual([
    1,
    [
      ...Array(2).fill("endpoint_load_failed: undefined"),
      ...["undefined", "h <", "a <b", "c <d:nope>"].map((route) => `invalid_route: ${route}`),
      "duplicate_route: e <y>",
      "invalid_route: f",
      "takes_unknown_options: g <*rest>",
    ],
  ]);
});

it("finds examples that fail, routes that never run, and descriptions that became words", () => {
  const { findings } = check({
    "app.ts":
      appWith(`map("add <n:int>").withExample("add x").withExample("ad 1").withExample("add all").withExample("add '1");
      map("add all"); map("show <a?>"); map("show"); map("show <a>");
      map("clean --force|Like rm -f but safer");`),
  });
  expect(findings.map(({ message }) => message)).toEqual([
    "this route can never be chosen: 'show' takes its command lines",
    expect.stringContaining("so 'but safer' became part of the command"),
    "the example 'add x' does not parse: <n> is wrong: expected an integer",
    "the example 'ad 1' does not parse: unknown command 'ad'. Did you mean 'add'?",
    "the example 'add all' picks another route, 'add all'",
    "the example 'add '1' does not parse: a quote is never closed",
  ]);
});

it("warns, without failing, of what is legal but risky", () => {
  const source = appWith('map("commit --amend"); map("commit -m <text>"); map("login --token <token>");', "");
  expect(check({ "app.ts": source })).toMatchObject({
    status: 0,
    found: ["plain_flag: commit --amend", "secret_without_env: login --token <token>", "no_name: undefined"],
  });
});

it("finds nothing in a sound app, even one that runs itself and leaves a timer", () => {
  const source = appWith(`map("dev <root?>").asDefault().withAlias("d").withExample("d src").withExample("");
    map("commit --amend=required"); map("commit"); map("cp <from>+ <to>"); map("cp <one>"); map("x -- <*rest>");
    map("git <*args>").passThrough();
    map("get <n:int>").withOption("--token <token>", { env: "T" })
      .withExample("T=1 app get $N > out").withExample("echo 1 | app get 2 | less").withExample("get --help");
    setInterval(() => {}, 1000); console.log("loading");
    await app.run(["get", "1"]); process.exit(9);`).replace("export ", "");
  expect(check({ "app.ts": source })).toMatchObject({ status: 0, found: [], stderr: "loading\n" });
});

it("prints each finding with its route and its fix", () => {
  const cwd = projectWith({ "app.ts": appWith('map("rm <*files>");') });
  expect(node([TOOL, "check", "app.ts"], { cwd }).stdout).toMatch(
    /^warning: its catch-all .*\n {2}route: rm <\*files>\n {2}fix: Call strict\(\).*\n\n2 routes, 0 errors, 1 warning\n$/,
  );
});

it.each([
  ["export const one = 1;", "no_app"],
  ['import "./gone.js";', "load_failed"],
])("says why %j is no app", (source, code) => {
  expect(check({ "app.ts": source })).toMatchObject({ status: 1, stderr: expect.stringContaining(`"code":"${code}"`) });
});

describe("--against", () => {
  const EARLIER = `map("gone"); map("moved"); map("list").withAlias("ls"); map("open <file> <line:int?>");
    map("push <remote?> --force,-f --tags --mode <mode:(a|b)=a> --depth? <depth> --user? <user>").withOption("--url? <url>", { env: "URL" });`;
  const cwd = projectWith({
    "old.js": appWith(`${EARLIER} await app.run();`).replace(/enum.*|: string| \+ Kind.Plain/g, ""),
  });
  const earlier = join(cwd, "earlier.json");
  writeFileSync(earlier, node(["old.js", "--capabilities"], { cwd }).stdout);

  it("finds no break in what only adds", () => {
    const source = appWith(`${EARLIER.replace("<line:int?>", "<line:number?> <column?> --new")} map("more");`);
    expect(check({ "app.ts": source }, "--against", earlier)).toMatchObject({ status: 0, found: [] });
  });

  it("lists what would break users", () => {
    const source = appWith(`map("renamed").withAlias("moved"); map("list"); map("open <file>");
      map("push <remote> --force --mode <mode:(b|c)=b> --depth? <depth:int> --user <user> --url? <url>");`);
    const { status, findings } = check({ "app.ts": source }, "--against", earlier);
    expect([status, ...findings.map(({ message }) => message)]).toEqual([
      1,
      "this command was removed",
      "the alias 'ls' was removed",
      "<line> is no longer taken",
      "<remote> is newly required",
      "-f was removed",
      "--tags was removed",
      "--mode no longer takes a",
      "--depth was of type string, and is now int",
      "--url no longer reads URL",
      "--user is newly required",
      "the default of --mode was 'a', and is now 'b'",
    ]);
  });

  it.each(["{", "null", '{"schemaVersion":1,"routes":[{}]}'])("refuses %s", (text) => {
    const { status, stderr } = check({ "app.ts": appWith(""), "x.json": text }, "--against", "x.json");
    expect([status, stderr]).toEqual([1, expect.stringContaining("does not describe an app")]);
  });
});

it("finds a plugin that was not called, and a hidden option", () => {
  const source = appWith(
    'app.use(docs).withOption("--file,-f? <file>"); map("logs --follow,-f"); map("up --file <file>");',
  );
  expect(check({ "app.ts": source })).toMatchObject({
    status: 1,
    findings: [
      { code: "uncalled_plugin", fix: "Call it: use(docs())." },
      { code: "hidden_option", severity: "warning", message: expect.stringContaining("is left with --file") },
    ],
  });
});

it("warns of a route for any first word, and judges the app's own examples", () => {
  const source = appWith(`map("run <task>"); map("<command> <*args>").passThrough();`);
  expect(check({ "app.ts": source }).found).toEqual(["swallows_mistakes: <command> <*args>"]);
  const examples = appWith('map("run <n:int>"); app.withExample("run 1").withExample("--help").withExample("run x");');
  expect(check({ "app.ts": examples }).findings).toMatchObject([{ message: expect.stringContaining("'run x'") }]);
});

it.each([
  ['.withOption("--n? <n:int>", { min: 1 })', '.withOption("--n? <n:int>", { min: 0 })', []],
  ['.withOption("--n? <n:int>", { min: 1 })', '.withOption("--n? <n:int>", { min: 1, max: 9 })', ["narrowed_range"]],
  [
    '.withOption("--t? <t:duration>", { max: "1m" })',
    '.withOption("--t? <t:duration>", { max: 59_000 })',
    ["narrowed_range"],
  ],
  ["", '.requireAtLeastOne("--a", "<id>")', ["newly_required"]],
  ['.requireAtLeastOne("--a", "<id>")', '.requireExactlyOne("--a", "<id>")', ["new_conflict"]],
  ['.requireExactlyOne("--a", "--b")', '.withOption("--c").requireExactlyOne("--a", "--b", "--c")', []],
  ['.requireExactlyOne("--a", "--b", "<id>")', '.requireExactlyOne("--a", "--b")', ["newly_required"]],
  ['.withAlias("old")', '.withDeprecatedAlias("old").deprecated()', []],
  ['.withDeprecatedAlias("old")', "", ["removed_command"]],
])("--against, from %j to %j, finds %j", (before, now, codes) => {
  const sourceOf = (more) => appWith(`map("go <id?> --a --b")${more};`);
  const cwd = projectWith({
    "old.js": `${sourceOf(before)} await app.run();`.replace(/enum.*|: string| \+ Kind.Plain/g, ""),
  });
  const files = { "app.ts": sourceOf(now), "earlier.json": node(["old.js", "--capabilities"], { cwd }).stdout };
  expect(check(files, "--against", "earlier.json").findings.map(({ code }) => code)).toEqual(codes);
});
