import { createApp, RouteError } from "njia";
import { TestTerminal } from "njia/testing";
import { expect, it } from "vitest";

function build(define) {
  const app = createApp();
  define(app, (pattern) => app.map(pattern).withHandler(() => {}));
  return app.build();
}

it("shows the pattern with a caret under the mistake, counted in cells", () => {
  expect(() => build((_app, map) => map("検索 <id:integr>"))).toThrow(
    /unknown type 'integr'.*\n {2}検索 <id:integr>\n {7}\^$/,
  );
});

it.each([
  ["a <b <c>", "unbalanced"],
  ["a b>", "unbalanced"],
  ["a <b}", "unbalanced"],
  ["a <b>>", "unbalanced"],
  ["a <b:(x|y>", "unbalanced"],
  ["a {}", "empty brackets"],
  ["a <b:(x||y)>", "choice is empty"],
  ["a <dry-run> --dry-run", "'dryRun' is used twice"],
  ["a --x <b> --x <c>", "'--x' is used twice"],
  ["a <b?> c", "cannot follow an optional"],
  ["a <b=1> <c>", "cannot follow an optional"],
  ["a <*b> <*c>", "only one catch-all"],
  ["a -- <*b> --c", "exactly one catch-all"],
  ["a <...files>", "<*files>"],
  ["a [files...]", "<*files>"],
  ["a <files>*", "<*files>"],
  ["a --tag <*tags>*", "either <*tags> or <tags>*"],
  ["a --tag? <tags>+", "write <tags>*"],
  ["a <b?>+", "'+' needs a word"],
  ["a <*b>+", "'+' needs a word"],
  ["a <b>+ <*c>", "only one catch-all"],
  ["a <b>+ <c?>", "only options may follow"],
  ["a <b>+ c", "only options may follow"],
  ["a <b?> <*c> <d>", "cannot follow an optional"],
  ["a <b?> <c>+", "cannot follow an optional"],
  ["a --cache=false", "=true, =unset, =required or *"],
  ["a --cache=true,-c", "a flag's last name"],
  ["a --cache=true <dir>", "takes no value: put <dir> before it"],
  ["a -v* <dir>", "takes no value"],
  ["a --out=<*files>", "not a valid option"],
  ["a --x,-y,--x", "'--x' is used twice"],
  ["a --x..y", "not a valid option"],
  ["a --x.", "not a valid option"],
  ["a <b:int[][]>", "unknown type"],
  ["a <b:int[]=1,x>", "default '1,x'"],
  ["a <b:byte=256>", "from 0 to 255"],
  ["a --out=<file>", "not a valid option"],
  ["a <env:(dev|prod)=test>", "default 'test'"],
  ["a".repeat(4097), "4,096"],
])("refuses %.30s", (pattern, message) => {
  const attempt = () => build((_app, map) => map(pattern));
  expect(attempt).toThrow(RouteError);
  expect(attempt).toThrow(message);
});

it.each([
  ["no handler", (app) => app.map("a"), "has no handler"],
  [
    "an option twice at one level",
    (app, map) => [app.withOption("--x,-a").withOption("--y,-a"), map("a")],
    "'-a' is used twice",
  ],
  ["an option spec that is no option", (app) => app.withOption("<name>"), "expected one option"],
  ["an alias that is another route", (_app, map) => map("ls") && map("list").withAlias("ls"), "ls\n  list (alias ls)"],
  [
    "routes that differ in an option's value name",
    (_app, map) => map("a --x <b>") && map("a --x <c:int>"),
    "take the same words",
  ],
  ["a wrapper without a catch-all", (_app, map) => map("a").passThrough(), "needs a catch-all"],
  ["a group with a parameter", (app) => app.group("user <id>"), "literal word"],
  [
    "a conflict with no option",
    (_app, map) => map("a").withOption("--x", { conflicts: ["--y"] }),
    "'--y', which is no option",
  ],
  ["a wrapper whose catch-all is not last", (_app, map) => map("<*a> <b>").passThrough(), "as the last parameter"],
  ["two ways of wrapping", (_app, map) => map("<*a>").passThrough().optionsFirst(), "keep one"],
  ["optionsFirst() with '--'", (_app, map) => map("<a> -- <*b>").optionsFirst(), "passes '--' on"],
  ["a default without a literal", (_app, map) => map("<a>").asDefault(), "needs a literal"],
  ["two defaults", (_app, map) => map("a").asDefault() && map("b <c>").asDefault(), "only one command"],
  ["a default that is another route", (_app, map) => map("") && map("b").asDefault(), "b (as the default)"],
  ["a preset that is never used", (_app, map) => map("a").withOption("--x <y>", { preset: "1" }), "<y?>"],
  ["a wrong preset", (_app, map) => map("a").withOption("--x <y:int?>", { preset: "z" }), "expected an integer"],
  ["a flag's placeholder", (_app, map) => map("a").withOption("--x", { placeholder: "y" }), "is a flag"],
  ["allowDashes on a flag", (_app, map) => map("a").withOption("--x", { allowDashes: true }), "never takes"],
  ["implying no option", (_app, map) => map("a").withOption("--x", { implies: { "--y": true } }), "no option"],
  ["implying text for a flag", (_app, map) => map("a --y").withOption("--x", { implies: { y: "z" } }), "true or false"],
  [
    "implying a wrong value",
    (_app, map) => map("a --y? <y:int>").withOption("--x", { implies: { "--y": 1.5 } }),
    "expected an integer",
  ],
  ["implying no value", (_app, map) => map("a --y? <y>").withOption("--x", { implies: { y: true } }), "a value"],
  ["completion for no value", (_app, map) => map("a <b>").withCompletion("c", []), "'c', which is no value"],
])("refuses %s", (_name, define, message) => {
  expect(() => build(define)).toThrow(RouteError);
  expect(() => build(define)).toThrow(message);
});

it("checks in a run only the routes that it considers", async () => {
  const app = createApp();
  app.map("good").withHandler(() => {});
  app.map("bad <x").withHandler(() => {});
  app.map("twin <a>").withHandler(() => {});
  app.map("twin <b>").withHandler(() => {});
  const terminal = new TestTerminal();
  expect(await app.run(["good"], { terminal })).toBe(0);
  await expect(app.run(["bad", "1"], { terminal })).rejects.toThrow(RouteError);
  await expect(app.run(["twin", "1"], { terminal })).rejects.toThrow("twin <b>");
});

it.each([
  ["-f, --force", "without a space: --force,-f"],
  ["--out, -o <file>", "without a space: --out,-o"],
  ["--color [when]", "write <when?>"],
  ["--tag <tags...>", "<*tags>"],
  ["--tag [tags...]", "<*tags>"],
])("answers commander's %s with our spelling", (spec, ours) => {
  expect(() => createApp().withOption(spec).build()).toThrow(ours);
});
