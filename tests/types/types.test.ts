import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { createApp } from "njia";
import ts from "typescript-5.9";
import { describe, expect, it } from "vitest";
import { ROOT } from "../support/processes.js";
import { COMPILERS, compile, fixtureFiles, typeScriptProject } from "./typescript.js";

const HEADER =
  'import { type ArgsOf, createApp, defineEndpoint, defineOptions } from "njia"; import { runCli } from "njia/testing"; const app = createApp();';

const MISTAKES = [
  ['app.map("deploy <env")', "unbalanced brackets"],
  ['app.map("deploy env>")', "unbalanced brackets"],
  ['app.map("deploy <a <b>")', "unbalanced brackets"],
  ['app.map("deploy <>")', "empty brackets"],
  ['app.map("get <id:integr>")', "unknown type 'integr'"],
  ['app.map("cp <a> <a>")', "'a' is used twice"],
  ['app.map("x <dry-run> --dry-run")', "'dryRun' is used twice"],
  ['app.map("x --all,-a --any,-a")', "'-a' is used twice"],
  ['app.map("cp <a?> <b>")', "cannot follow an optional parameter"],
  ['app.map("cp <a=1> to")', "cannot follow an optional parameter"],
  ['app.map("x <*a> <b?>")', "only options may follow a catch-all"],
  ['app.map("x <*a> y")', "only options may follow a catch-all"],
  ['app.map("x <*a> <*b>")', "only one catch-all"],
  ['app.map("x <a?>+")', "'+' needs a word"],
  ['app.map("x --a=yes")', "=true, =unset, =required or *"],
  ['app.map("x --a=true <b>")', "takes no value"],
  ['app.map("x --a=<b>")', "--a=<b?>"],
  ['app.map("x <a:nope[]>")', "unknown type 'nope'"],
  ['defineOptions({ "--a=yes": "A" })', "is not a valid option"],
  ['app.withOptions(defineOptions({ "--n <n:nope>": "N" }))', "unknown type 'nope'"],
  ['app.map("x <a>").withOptions({ "-a": "A" })', "'a' is used twice"],
  ['app.map("x <a>").withHandler((_, { sourceOf }) => sourceOf("b"))', "not assignable"],
  ['const args: ArgsOf<"x <a"> = { a: "" }', "unbalanced brackets"],
  ['app.withOption("--n <n:int>", { default: "1" })', "not assignable"],
  ['app.withOption("--n <n:(a|b)>", { default: () => "c" })', "not assignable"],
  ['app.withOption("--n <n:int>", { arity: 2, default: 1 })', "not assignable"],
  ['app.withOption("--n <n:int>", { default: 1, descripton: "N" })', "descripton"],
  ['app.withOptions({ "--n <n:int>": { default: "1" } })', "not assignable"],
  ['app.withOptions({ "--n <n:int>": { descripton: "N" } })', "descripton"],
  ['defineOptions({ "--n": { default: 1 } })', "not assignable"],
  ['app.map("x --")', "exactly one catch-all"],
  ['app.map("x -- <a>")', "exactly one catch-all"],
  ['app.map("x -- <*a> <*b>")', "exactly one catch-all"],
  ['app.map("greet [name]")', "write <name?>"],
  ['app.withOption("-f, --force")', "without a space: --force,-f"],
  ['app.withOption("-o, --out <file>")', "without a space: --out,-o"],
  ['app.map("x --force, -f")', "without a space: --force,-f"],
  ['app.withOption("--color [when]")', "write <when?>"],
  ['app.withOption("--tag <tags...>")', "<*tags>"],
  ['app.withOption("--tag [tags...]")', "<*tags>"],
  ['app.use((await import("njia/completion")).completion)', "call it first"],
  ['app.use((await import("njia/docs")).docs)', "call it first"],
  ['app.use((await import("njia/mcp")).mcp)', "call it first"],
  ['app.use((await import("njia/config")).config)', "not assignable"],
  ['app.map("add <files...>")', "<*files>"],
  ['app.map("add <...files>")', "<*files>"],
  ['app.withOption("--n <n:nope>")', "unknown type 'nope'"],
  ['app.withOption("--force").map("x <force>")', "'force' is used twice"],
  ['app.withOption("--a").withOption("--a")', "'a' is used twice"],
  ['app.withOption("--a").map("x --a -b <a>")', "'a' is used twice"],
  ['app.group("g").withOption("--a").withOptions({ "--a": "A" })', "'a' is used twice"],
  ['app.map("x <a>").withHandler(({ b }) => b)', "'b' does not exist"],
  ['app.map("x <a>").withCompletion("b", [])', "not assignable"],
  ['app.map("x <a>").withLazyHandler(async () => ({ default: (args: { a: number }) => args }))', "not assignable"],
  ['app.map("x").withHandler((_, { services }) => services.db)', "'db' does not exist"],
  ['app.withOption("--v").map("x").standalone().withHandler(({ v }) => v.valueOf())', "undefined"],
  ['runCli(app.addService("n", () => 1), "", { services: { n: "one" } })', "not assignable"],
  ['defineEndpoint("x <a", { handler() {} })', "unbalanced brackets"],
  ['defineEndpoint("x", { options: { "--n <n:nope>": "N" }, handler() {} })', "unknown type 'nope'"],
];

/** The compiler's message for each line of a file that has one, by index of the line after the header. */
function errorsOf(compiler, lines) {
  const { stdout } = compile(
    compiler,
    typeScriptProject({ "main.ts": [HEADER, ...lines].join(";\n") }, { noErrorTruncation: true }),
  );
  return new Map(
    Array.from(stdout.matchAll(/^main\.ts\((\d+),\d+\): (.*(?:\n .*)*)/gm), ([, line, text]) => [line - 2, text]),
  );
}

function isValid(pattern) {
  try {
    return Boolean(
      createApp()
        .map(pattern)
        .withHandler(() => {})
        .done()
        .build(),
    );
  } catch {
    return false;
  }
}

describe.each(COMPILERS)("TypeScript %s", (_version, compiler) => {
  it("infers the arguments, options and services", () => {
    expect(compile(compiler, typeScriptProject(fixtureFiles()))).toMatchObject({ status: 0, stdout: "" });
  });

  it("finds no fault in the declarations themselves", () => {
    const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    const entries = Object.keys(exports).filter((entry) => !/json|vite/.test(entry));
    const files = { "main.ts": entries.map((entry) => `import "njia${entry.slice(1)}";`).join("\n") };
    expect(
      compile(compiler, typeScriptProject(files, { skipLibCheck: false, exactOptionalPropertyTypes: true })).stdout,
    ).toBe("");
  });

  it("lets a project with declarations export its app, routes and plugins", () => {
    const main = `import { createApp, defineEndpoint, defineOptions } from "njia"; import { config } from "njia/config"; import { confirmation } from "njia/behaviors"; import { z } from "zod";
export const plugin = config({ sections: { a: { schema: z.string() } } });
export const bare = createApp();
export const app = createApp().use(plugin).addType("n", Number).withOption("--v").addService("s", () => 1);
export const route = app.group("g").withOption("--w").map("x <a:n>").standalone().withHandler(({ a }) => a);
export const set = defineOptions({ "-a? <a>": { default: "x", arity: 1 }, "-b": "B" });
export const defaulted = bare.withOption("-c? <c>", { default: "x" }).withOptions(set);
export const others = [defineEndpoint("y", { handler() {} }), confirmation()];`;
    const cwd = typeScriptProject({ "main.ts": main }, { declaration: true, noEmit: false, preserveSymlinks: true });
    expect(compile(compiler, cwd).stdout).toBe("");
    expect(readFileSync(join(cwd, "main.d.ts"), "utf8")).not.toContain("dist/");
  });

  it("names each mistake", () => {
    const errors = errorsOf(
      compiler,
      MISTAKES.map(([code]) => code),
    );
    expect(MISTAKES.map(([code], index) => [code, errors.get(index)])).toEqual(
      MISTAKES.map(([code, text]) => [code, expect.stringContaining(text)]),
    );
  });

  it("gives one error for one wrong pattern, and none after a computed one", () => {
    const rest = '.withOption("--m <m:int>").withHandler(({ n, m }) => n + m.toFixed())';
    const wrong = [
      'app.map("x <n:nope>")',
      'app.map("x").withOption("--n <n:nope>")',
      'app.withOptions({ "--n <n:nope>": "N" }).map("x <k>")',
    ];
    const computed = ["withOption(`--n <n:int=\u0024{Date.now()}>`)", 'withOption(String("--n <n>"))'];
    const lines = [...wrong, ...computed.flatMap((call) => [`app.map("x").${call}`, `app.${call}.map("x <k> --f")`])];
    const cwd = typeScriptProject({ "main.ts": [HEADER, ...lines.map((line) => line + rest)].join(";\n") });
    const { stdout } = compile(compiler, cwd);
    expect(stdout.match(/^main.ts\(\d+/gm), stdout).toEqual(wrong.map((_, index) => `main.ts(${index + 2}`));
  });

  it("agrees with the run-time parser on which patterns are valid", () => {
    const words =
      "go|db:x|<a>|{b}|<c?>|<d:int>|<e:Int?>|<f=1>|<*g>|<*h:(x)>|<a:nope>|<i>*|<j|<k>>|<>|<l m>|[n]|--o|--p,-q?|-q|--a|--r,--s|--t=u|--|-".split(
        "|",
      );
    const described = ["--v|Some words", "<w|Some: words?>", "<x:(y|z)=y|More>"];
    const lists = [
      "<a>+",
      "<b?>+",
      "<*c>+",
      "<d=1>+",
      "<e:int[]>",
      "<f:(x|y)[]?>",
      "<g:int?[]>",
      "<h:pairs>*",
      "<i:Byte>",
      "-- <*r>",
      "<*s> -- <*r>",
    ];
    const flags =
      `--o=true --p,-p=unset --a=required|Why -v* --w*|More --x=false --y=true,-y -q,-Q,--q,--Q -z,-z --m.n --m. --.m -c:v --c:v:0? -c: --:v -c::v -c:-v
      --b=<b?> --c,-c={c?:(x|y)|Which} --d=<d> --e=<e?=1> --f=<*f> --g=<g?>* --h= --i?=true --j*=true`.split(/\s+/);
    const patterns = fc
      .sample(fc.array(fc.constantFrom(...words, ...described, ...lists, ...flags), { minLength: 1, maxLength: 3 }), {
        seed: 5,
        numRuns: 3000,
      })
      .map((parts) => parts.join(" "));
    const errors = errorsOf(
      compiler,
      patterns.map((pattern) => `app.map(${JSON.stringify(pattern)})`),
    );
    expect(patterns.filter((pattern, index) => errors.has(index) === isValid(pattern))).toEqual([]);
    expect(patterns.filter(isValid).length).toBeGreaterThan(200);
  });

  it("spends at most 1,000 instantiations on each of 500 routes", () => {
    const route = (n) =>
      `app.map("group${n % 10} run${n} <id${n}:int> <name${n}?> --force${n},-f --out${n},-o <file${n}:path>").withDescription("x").withHandler((args) => args.id${n} + 1)`;
    const count = (routes) => {
      const cwd = typeScriptProject({
        "main.ts": [HEADER, ...Array.from({ length: routes }, (_, n) => route(n))].join(";\n"),
      });
      const { status, stdout } = compile(compiler, cwd, "--extendedDiagnostics");
      expect(status, stdout).toBe(0);
      return Number(/Instantiations: +(\d+)/.exec(stdout)[1]);
    };
    const total = count(500);
    expect(total / 500).toBeLessThanOrEqual(1000);
  });

  it("takes a route with 200 options: chained, as a set, and in the pattern", () => {
    const specs = Array.from({ length: 200 }, (_, n) => `--o${n}? <v${n}:int>`);
    const chain = specs.map((spec) => `.withOption("${spec}")`).join("");
    const set = `defineOptions({ ${specs.map((spec) => `"${spec}": "Text"`)} })`;
    const routes = [
      `app.map("a")${chain}`,
      `app${chain}.map("b")`,
      `app.group("g")${chain}.map("c")`,
      `app.map("d").withOptions(${set})`,
      `app.map("e ${specs.join(" ")}")`,
    ];
    const uses = routes.map((route) => `${route}.withHandler(({ v0, v199 }): number => (v0 ?? 0) + (v199 ?? 0))`);
    const errors = errorsOf(compiler, [...uses, `${routes[0]}.withHandler(({ v200 }) => v200)`]);
    expect([...errors.keys()]).toEqual([routes.length]);
  });
});

it("shows the arguments as one flat object on hover", () => {
  const source = `${HEADER} app.withOption("--verbose").group("g").map("x <n:int> <tag?>").withOption("--to <to:(a|b)>").withHandler((args) => args);`;
  const file = join(typeScriptProject({ "main.ts": source }), "main.ts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const hover = ts.displayPartsToString(service.getQuickInfoAtPosition(file, source.indexOf("args")).displayParts);
  expect(hover.replace(/\s+/g, " ")).toBe(
    '(parameter) args: { to: "a" | "b"; n: number; tag: string | undefined; verbose: boolean; }',
  );
});
