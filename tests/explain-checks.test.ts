import { beforeAll, expect, it } from "vitest";
import { runVitest } from "./support/vitest.js";

const PRELUDE = `import { check, check as verify } from "njia/testing";
import * as kit from "njia/testing";
import { expect, it } from "vitest";

// Types take up lines that compiling removes: 春夏 🚀.
interface User {
  name: string;
  id: number;
  team?: { lead?: { name: string } };
}

const user: User = { name: "x", id: 1 };
const teamed: User = { ...user, team: {} };
const person = { age: 16, tags: ["a"] };
class Counter {
  #count = 0;
  next(): number { return ++this.#count; }
  has(n: number): void { check(() => this.#count === n && this.next() > 0); }
}`;

const FAILING = [
  [
    'check(() => user.name === "x" && user.id === 1 && user.team!.lead)',
    [
      "user.team.lead",
      "  user.team is undefined",
      `It threw TypeError: "Cannot read properties of undefined (reading 'lead')"`,
    ],
  ],
  ['check(() => user.name === "x" && user.id === 2 && user.team!.lead)', ["user.id === 2", "  user.id = 1"]],
  [
    "verify(() => person.age >= 18 || (user.id === 1 && user.name.length > 3))",
    ["person.age >= 18", "  person.age = 16", "user.name.length > 3", "  user.name.length = 1"],
  ],
  ["kit.check(() => { return !(user.id === 1 || person.age); })", ["!(user.id === 1)", "  user.id = 1"]],
  [
    "check(() => person.tags.includes(user.name))",
    [
      "person.tags.includes(user.name)",
      "  person.tags = [ 'a' ]",
      '  user.name = "x"',
      "  person.tags.includes(user.name) = false",
    ],
  ],
  [
    "check(() => user.team?.lead?.name)",
    [
      "user.team?.lead?.name",
      "  user.team is undefined",
      "  user.team?.lead is undefined",
      "  user.team?.lead?.name = undefined",
    ],
  ],
  [
    "check(() => teamed.team?.lead.name)",
    [
      "teamed.team?.lead.name",
      "  teamed.team?.lead is undefined",
      `It threw TypeError: "Cannot read properties of undefined (reading 'name')"`,
    ],
  ],
  [
    "check(() => Math.abs(person.age - 20) < 1)",
    ["Math.abs(person.age - 20) < 1", "  person.age = 16", "  person.age - 20 = -4", "  Math.abs(person.age - 20) = 4"],
  ],
];

const PASSING = [
  "const c = new Counter(); check(() => c.next() === 1 && (c.next() === 2 || c.next() === 3)); expect(c.next()).toBe(3)",
  "const c = new Counter(); expect(() => check(() => c.next() === 5 && c.next())).toThrow(); expect(c.next()).toBe(2)",
  'const c = new Counter(); c.has(0); check(() => c["next"]() === 2 && c?.next?.() === 3)',
  "check(() => user.team?.lead.name.trim() === undefined && (user.team ?? person) === person)",
  'check(() => typeof undeclared === "undefined" && Math.max(...[1, , 2].filter(Boolean)) === 2)',
  "const o = { a: 1 }; let n = 0; check(() => delete o.a && (n++, n += 1) === 2 && !('a' in o))",
  "const check = (f) => f(1); expect(check(() => user.id > 0 && 7)).toBe(7)",
];

const tests = [...FAILING.map(([code]) => code), ...PASSING].map(
  (code) => `it(${JSON.stringify(code)}, () => {\n  ${code};\n});`,
);
const SOURCE = `${PRELUDE}
${tests.join("\n")}
it("after several lines", () => {
  check(
    () =>
      user.id === 1 &&
      user.name === "x",
  );
  check(() => user.id === 3, "Wrong user");
});
`;
const lineOf = (code) => SOURCE.split("\n").indexOf(`  ${code};`) + 1;

let results = {};
beforeAll(() => {
  const config = 'import { explainChecks } from "njia/testing/vite"; export default { plugins: [explainChecks()] };';
  results = runVitest({ "vitest.config.js": config, "user.test.ts": SOURCE });
});

function failureOf(name) {
  const [message, firstFrame] = results[name].failure.split("\n    at ");
  return { lines: message.split("\n"), line: Number(/user\.test\.ts:(\d+)/.exec(firstFrame)[1]) };
}

it.each(FAILING)("explains %s", (code, lines) => {
  expect(failureOf(code)).toEqual({
    lines: ["AssertionError: Check failed:", ...lines.map((line) => `  ${line}`)],
    line: lineOf(code),
  });
});

it.each(PASSING)("keeps the meaning of %s", (code) => {
  expect(results[code]).toEqual({ status: "passed", failure: undefined });
});

it("keeps the line numbers after a check of several lines, and shows a message", () => {
  expect(failureOf("after several lines")).toEqual({
    lines: ["AssertionError: Wrong user", "  user.id === 3", "    user.id = 1"],
    line: lineOf('check(() => user.id === 3, "Wrong user")'),
  });
});
