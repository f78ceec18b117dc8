// Apps in the grammar of a release, and command lines for them. Grammar that is not released does not belong here.

import fc from "fast-check";

const some = (items, maxLength) => fc.shuffledSubarray(items, { maxLength });
const sometimes = (ratio) => fc.nat(ratio - 1).map((roll) => roll === 0);

const LITERALS = ["", "", "add", "add", "db", "db up", "db down"];
const PARAMETERS = [
  ...["", "", "<a>", "{a} <b:int>", "<a> go", "<a?>", "<a> <b:number=1>", "<a:(x|up)>"],
  ...["<*all>", "<*all>", "<a> <*all>", "<a?> <*all:int>"],
];
const OWN_OPTIONS = [
  "--force,-f",
  "-bl",
  "--dry-run,-n|Only show",
  "--out,-o? <out>",
  "--need <need>",
  "--color <when?>",
  "--level,-l <level:int=3>",
  "--size <size:int?=5>",
  "--tag,-t <tags>*",
];
const SHARED_OPTIONS = [
  ["--verbose,-v", { env: "VERBOSE" }],
  ["--quiet,-q", {}],
  ["-C? <dir>", { env: "DIR" }],
  ["--user? <user>", { env: "USER_NAME" }],
];

/** What 0.2.0 added. */
const LATER = {
  parameters: ["<all>+", "<*all> <last>", "<a:int[]>"],
  options: [
    "--cache=true",
    "--paint=unset",
    "-d*",
    "--backup=<mode?>",
    "--cols <*cols>",
    "--set <vars:pairs>*",
    "--amend=required",
  ],
  calls: ["strict", "optionsFirst", "asDefault"],
  words: ["--no-cache", "--paint", "-dd", "--backup", "--backup=x", "--cols", "--set", "--amend"],
};
const later = (isFirst, kind) => (isFirst ? [] : LATER[kind]);

const route = (isFirst) =>
  fc.record({
    pattern: fc
      .tuple(
        fc.constantFrom(...LITERALS),
        fc.constantFrom(...PARAMETERS, ...later(isFirst, "parameters")),
        some([...OWN_OPTIONS, ...later(isFirst, "options")], 3),
        sometimes(8),
      )
      .map(([literals, parameters, options, hasRest]) =>
        [literals, parameters, ...options, hasRest && !parameters.includes("*") ? "-- <*rest>" : ""]
          .filter(Boolean)
          .join(" "),
      ),
    passThrough: sometimes(3),
    call: fc.constantFrom("", "", "", ...later(isFirst, "calls")),
    hasAlias: sometimes(5),
    hasView: sometimes(5),
  });

export const appPlans = (isFirst) =>
  fc.record({
    routes: fc.array(route(isFirst), { minLength: 1, maxLength: 4 }),
    shared: some(SHARED_OPTIONS, 4),
    relation: fc.constantFrom({}, { conflicts: ["--verbose"] }, { requires: ["--verbose"] }),
    hasClaims: fc.boolean(),
  });

const VALUES = ["x", "1", "2", "-3", "", "-", "a,b", "k=v", "up", "go", "help", "add"];
const OTHER_WORDS = `--force -f --no-force --force=no -bl -n -fn --dry-run --out -o -ox --out=y --need --color --color=x
  --level -l7 --size --tag -t --tag=z -v -vq --verbose --no-verbose --verbos -q --quiet -C --user --json -- -- --unknown -z
  --help -h --version --about +fast —dry-run –f —verbose —help —other`.split(/\s+/);

export const commandLines = (isFirst) =>
  fc.record({
    words: fc
      .tuple(
        fc.constantFrom(...LITERALS, "alias"),
        fc.array(fc.constantFrom(...VALUES), { maxLength: 3 }),
        fc.array(fc.tuple(fc.constantFrom(...OTHER_WORDS, ...later(isFirst, "words")), fc.nat()), { maxLength: 3 }),
      )
      .map(([literals, values, others]) =>
        others.reduce(
          (words, [word, roll]) => words.toSpliced(roll % (words.length + 1), 0, word),
          [...literals.split(" ").filter(Boolean), ...values],
        ),
      ),
    env: fc.constantFrom({}, {}, { VERBOSE: "1" }, { VERBOSE: "no", DIR: "d" }, { USER_NAME: "u", DIR: "" }),
  });

/** Lines that chance seldom makes. */
export const RARE_LINES = [
  "--version",
  "--about",
  "-q --version",
  "-q --about",
  "x --version",
  "help",
  "--user +fast x",
  "add -C +fast x 1",
].map((line) => ({
  words: line.split(" "),
  env: {},
}));

/** Builds a plan with one version's `createApp`. Each handler returns all that it was given. */
export function buildApp(createApp, { routes, shared, relation, hasClaims }) {
  const app = createApp({ name: "app", version: "1.0.0" }).addBuiltIn("--about", "About", () => "about");
  const hasVerbose = shared.some(([spec]) => spec.startsWith("--verbose"));
  for (const [spec, settings] of shared)
    app.withOption(spec, spec.startsWith("--quiet") && hasVerbose ? relation : settings);
  if (hasClaims) app.claimArguments((word) => word.startsWith("+"));
  for (const [index, { pattern, passThrough, call, hasAlias, hasView }] of routes.entries()) {
    const builder = app.map(pattern).withHandler((args, { argv, claimed, hasOption }) => ({
      route: index,
      args,
      argv,
      claimed,
      given: ["--color", "--force", "-v"].filter(hasOption),
    }));
    if (passThrough && pattern.includes("<*all")) builder.passThrough();
    if (call) builder[call]();
    if (hasAlias && /^\w/.test(pattern)) builder.withAlias("alias");
    if (hasView) builder.withView(({ args }) => `seen ${Object.keys(args)}`);
  }
  return app.build();
}
