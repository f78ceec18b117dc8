import fc from "fast-check";
import { createApp, RouteError, UsageError } from "njia";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

const seed = 20_240_115;
const pieces = (parts, maxLength) => fc.array(fc.constantFrom(...parts), { maxLength }).map((found) => found.join(""));

it("takes any string as a route or throws a RouteError", () => {
  const grammar = pieces(
    [..."<>{}[]()|?*+.:=,- \n", "--", "a", "b", "int", "[]", "=true", "...", "<a>", " --x ", " <b?> ", "é"],
    12,
  );
  const seen = { valid: 0, invalid: 0 };
  fc.assert(
    fc.property(fc.oneof(grammar, fc.string({ unit: "binary" })), (pattern) => {
      const app = createApp();
      app.map(pattern).withHandler(() => {});
      try {
        app.build();
        seen.valid++;
      } catch (error) {
        expect(error).toBeInstanceOf(RouteError);
        seen.invalid++;
      }
    }),
    { seed, numRuns: 5000 },
  );
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(500);
});

it("answers any command line with a run, help or a usage error", async () => {
  const app = createApp({ name: "app", version: "1" }).withOption("--verbose,-v");
  const patterns = [
    "add <x:number> <y:date?>",
    "db <to> up --out,-o <f> -b",
    "db",
    "exec <c> <*a>",
    "run --tag <t:int>* --color <w?> -- <*r>",
    "cp <from>+ <to> --backup=<k?:int[]> --set <s:pairs>* --columns <*c> --cache=true -q*",
    "up --force=required --tag <t>+",
  ];
  for (const pattern of patterns) app.map(pattern).withHandler(() => "ran");
  app
    .map("dev <root?>")
    .asDefault()
    .withHandler(() => "ran");
  app
    .map("ssh <host> <*words>")
    .optionsFirst()
    .withHandler(() => "ran");
  const settings = {
    "--at? <at:number>": { arity: 2 },
    "--arg <named:pairs>*": { arity: 2 },
    "-n <n:int>": { bareNumber: true, default: () => 10 },
    "--emit,-v": { acceptsBoolean: true },
    "-c:v? <codec>": {},
  };
  for (const syntax of ["default", "getopt", "go"]) {
    app
      .map(`${syntax} <*first> -- <*second>`)
      .withOptions(settings)
      .withSyntax(syntax)
      .withHandler((_args, { tokens }) => tokens && "ran");
  }
  const known =
    "default getopt go --at --a -at --arg --emit false -c:v -n= cp dev ssh --backup --backup=1,2 --set a=1 --columns --no-cache -qq --force add db up exec run help 1 -1 - -- -v -vb -ox --out --out= --tag --color --no-verbose -h --version __proto__ = —v";
  const word = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...known.split(" "), "") },
    fc.string({ unit: "binary" }),
  );
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(word, { maxLength: 6 }), async (argv) => {
      const { exitCode, stdout, stderr, error } = await runCli(app, argv);
      if (exitCode === 0) expect(stdout).toMatch(/^(ran\n|1\n|Usage: )/);
      else expect([exitCode, stdout, error instanceof UsageError]).toEqual([2, "", true]);
      expect(stderr).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f]/);
      seen.add(error?.code ?? stdout.slice(0, 3));
    }),
    { seed, numRuns: 3000 },
  );
  expect([...seen]).toEqual(expect.arrayContaining(["ran", "Usa", "invalid_value", "missing_value", "unknown_option"]));
});

it("reads back the values that were written out, in any order of options", async () => {
  const app = createApp();
  app
    .map(
      "ship it <n:number> <name> --big,-b <big:bigint> --text,-t <text> --when,-w <when:date> --force,-f --tag <tags>*",
    )
    .withHandler((args) => args);
  const text = fc.string({ unit: "binary" });
  const values = fc.record({
    n: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
    name: text,
    big: fc.bigInt(),
    text,
    when: fc.date({ min: new Date("0001-01-01"), max: new Date("9999-01-01"), noInvalidDate: true }),
    force: fc.boolean(),
    tags: fc.array(text, { maxLength: 3 }),
  });
  await fc.assert(
    fc.asyncProperty(values, fc.infiniteStream(fc.nat()), async (args, dice) => {
      const roll = (sides) => dice.next().value % sides;
      const spell = (long, value) => {
        const short = `-${long[0]}`;
        const apart = value.startsWith("-")
          ? []
          : [
              [`--${long}`, value],
              [short, value],
            ];
        const forms = [
          [`--${long}=${value}`],
          [`${short}=${value}`],
          ...apart,
          ...(/^[^=]/.test(value) ? [[short + value]] : []),
        ];
        return forms[roll(forms.length)];
      };
      const options = [
        spell("big", String(args.big)),
        spell("text", args.text),
        spell("when", args.when.toISOString()),
      ];
      options.push(
        [args.force ? "-f" : "--no-force"],
        args.tags.map((tag) => `--tag=${tag}`),
      );
      const needsEnd = args.name.startsWith("-");
      const parts = [["ship"], ["it"], [String(args.n)], ...(needsEnd ? [] : [[args.name]])];
      for (const option of options) parts.splice(roll(parts.length + 1), 0, option);
      const { value, stderr } = await runCli(app, [...parts.flat(), ...(needsEnd ? ["--", args.name] : [])]);
      expect(value, stderr).toEqual({ ...args });
    }),
    { seed, numRuns: 1000 },
  );
});

it.each(["default", "getopt", "go"])(
  "reads back several-word options and their order, under the %s syntax",
  async (syntax) => {
    const app = createApp().withSyntax(syntax);
    app
      .map("<*first> -c:v? <codec> -- <*second>")
      .withOptions({
        "--at? <at:int>": { arity: 2 },
        "-n? <n:int>": { bareNumber: true },
        "--emit": { acceptsBoolean: true },
      })
      .withHandler((_args, { tokens }) => tokens.map(({ key, text }) => [key, text]));
    const integer = fc.integer().map(String);
    const name = fc.stringMatching(/^[a-z]{1,3}$/);
    const part = fc.oneof(
      fc.tuple(integer, integer).map((at) => ({ words: ["--at", ...at], tokens: at.map((text) => ["at", text]) })),
      fc.nat().map((n) => ({ words: [`-${n}`], tokens: [["n", String(n)]] })),
      fc.boolean().map((is) => ({ words: ["--emit", String(is)], tokens: [["emit", String(is)]] })),
      name.map((text) => ({ words: ["-c:v", text], tokens: [["codec", text]] })),
      name.map((text) => ({ words: [text], tokens: [["first", text]] })),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(part, { maxLength: 6 }),
        fc.array(fc.string(), { maxLength: 2 }),
        async (parts, second) => {
          const { value, stderr } = await runCli(app, [...parts.flatMap(({ words }) => words), "--", ...second]);
          expect(value, stderr).toEqual([
            ...parts.flatMap(({ tokens }) => tokens),
            ...second.map((text) => ["second", text]),
          ]);
        },
      ),
      { seed, numRuns: 300 },
    );
  },
);
