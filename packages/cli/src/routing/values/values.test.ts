import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { CliError, createApp } from "njia";
import { runCli, TestTerminal } from "njia/testing";
import * as v from "valibot";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../../tests/support/processes.js";

const cwd = folderWith({ "a.txt": "" });
mkdirSync(join(cwd, "sub"));

async function read(type, text, app = createApp()) {
  app.map(`<value:${type}>`).withHandler((args) => args);
  const { value, stderr } = await runCli(app, ["--", text], { cwd, env: { HOME: "/home/user" } });
  return value ? value.value : stderr;
}

it.each([
  ["number", "+2", 2],
  ["FLOAT", "1e3", 1000],
  ["int", "-9007199254740991", -9007199254740991],
  ["integer", "-0", 0],
  ["bigint", "+123456789012345678901", 123456789012345678901n],
  ["decimal", "-0.10", "-0.10"],
  ["boolean", "Disabled", false],
  ["date", "2024/01/15", new Date("2024-01-15T00:00:00Z")],
  ["date", "Jan 15, 2024", new Date("2024-01-15T00:00:00Z")],
  ["date", "29 february 2024 18:05", new Date("2024-02-29T18:05:00Z")],
  ["datetime", "2024-01-15 10:00:01.25-0330", new Date("2024-01-15T13:30:01.250Z")],
  ["date", "20240115T100000Z", new Date("2024-01-15T10:00:00Z")],
  ["date", "0050-01-01", new Date("0050-01-01T00:00:00Z")],
  ["duration", "250ms", 250],
  ["duration", "1.1h", 3_960_000],
  ["duration", "1d 2h", 93_600_000],
  ["timespan", "1.01:30:00", 91_800_000],
  ["duration", "0", 0],
  ["uri", "mailto:a@example.com", new URL("mailto:a@example.com")],
  ...["tel:5551234", "urn:isbn:0451450523", "data:,a", "postgres://db:5432"].map((text) => [
    "url",
    text,
    new URL(text),
  ]),
  ["(Zürich|Bern)", "Zu\u0308rich", "Zürich"],
  ["string", "Zu\u0308rich", "Zu\u0308rich"],
  ["byte", "255", 255],
  ["sbyte", "-128", -128],
  ["short", "-32768", -32_768],
  ["ushort", "65535", 65_535],
  ["uint", "4294967295", 4_294_967_295],
  ["ulong", "18446744073709551615", 18_446_744_073_709_551_615n],
  ["char", "👍🏽", "👍🏽"],
  ["IPAddress", "2001:db8::1", "2001:db8::1"],
  ["DateOnly", "5 Feb 2024", "2024-02-05"],
  ["TimeOnly", "9:05", "09:05:00"],
  ["TimeOnly", "12:30:15.25 am", "00:30:15.25"],
  ["DateTimeOffset", "2024-01-15T10:00+03:00", new Date("2024-01-15T07:00:00Z")],
  ["FileInfo", "new.txt", join(cwd, "new.txt")],
  ["DirectoryInfo", "new", join(cwd, "new")],
  ["path", "~/x", "/home/user/x"],
  ["path", "~x", join(cwd, "~x")],
  ["file", "sub/../a.txt", join(cwd, "a.txt")],
  ["dir", "sub", join(cwd, "sub")],
  ["json", '{"a":[1]}', { a: [1] }],
  ["(a|A|b)", "A", "A"],
])("%s reads %s", async (type, text, expected) => {
  expect(await read(type, text)).toStrictEqual(expected);
});

it.each([
  ["number", "12px", "expected a number"],
  ["number", "NaN", "expected a number"],
  ["number", " 1", "expected a number"],
  ["number", "3,14", "decimal point"],
  ["int", "1e3", "expected an integer"],
  ["int", "9007199254740992", "bigint"],
  ["bigint", "", "expected an integer"],
  ["decimal", "1e3", "expected a decimal"],
  ["date", "2023-02-29", "no such day"],
  ["date", "2024-13-01", "no such day"],
  ["date", "2024-01-15T25:00", "no such time"],
  ["date", "15 Foo 2024", "expected a date"],
  ["date", "1.2.2024", "ambiguous"],
  ["duration", "5", "needs a unit"],
  ["duration", "1h5", "expected a duration"],
  ["uuid", "123e4567", "expected a UUID"],
  ["url", "example.com", "absolute URL"],
  ["url", "localhost:8080", "absolute URL"],
  ...["db:5432", "myhost:8080/api", "C:\\temp\\a.txt", "c:/temp"].map((text) => ["url", text, "absolute URL"]),
  ["number", "1,000", "without thousands separators"],
  ["int", "1\u200b\u202e2", "'1\\u200b\\u202e2'"],
  ["path", "", "expected a path"],
  ["file", "b.txt", "does not exist"],
  ["file", "sub", "this is a folder"],
  ["dir", "a.txt", "this is a file"],
  ["json", "{a}", "expected JSON"],
])("%s refuses %j", async (type, text, reason) => {
  expect(await read(type, text)).toContain(reason);
});

it("reads a date without an offset as local time", async () => {
  vi.stubEnv("TZ", "Africa/Nairobi");
  const dates = [await read("date", "2024-01-15"), await read("date", "2024-01-15T00:00Z")];
  vi.unstubAllEnvs();
  expect(dates.map((date) => date.toISOString())).toEqual(["2024-01-14T21:00:00.000Z", "2024-01-15T00:00:00.000Z"]);
});

it("refuses a local time that the clocks skip", async () => {
  vi.stubEnv("TZ", "America/New_York");
  const [skipped, next] = [await read("date", "2024-03-10 02:30"), await read("date", "2024-03-10 03:30")];
  vi.stubEnv("TZ", "America/Havana");
  const day = await read("date", "2024-03-10");
  vi.unstubAllEnvs();
  expect(skipped).toContain("no such time in this time zone");
  expect([next, day]).toEqual([new Date("2024-03-10T07:30Z"), new Date("2024-03-10T05:00Z")]);
});

it("matches a command and an option in either Unicode form", async () => {
  const app = createApp();
  app.map("größe --für <name>").withHandler(({ name }) => name);
  expect((await runCli(app, "größe --für Zoë".normalize("NFD"))).value).toBe("Zoë".normalize("NFD"));
});

it("lets no message hide the text after it", async () => {
  const app = createApp();
  app.map("").withHandler(() => Promise.reject(new CliError("a\u202eb \x1b[8mc", { hint: "Seen." })));
  const { stderr } = await runCli(app, "", { terminal: new TestTerminal({ color: true }) });
  expect(stderr).toContain("a\\u202eb");
  expect(stderr).toMatch(/ c\nSeen/);
});

it.each([
  ["a function", (text) => (text.includes("@") ? text.toUpperCase() : refuse("no at sign"))],
  ["an async function", async (text) => (text.includes("@") ? text.toUpperCase() : refuse("no at sign"))],
  ["a Zod schema", z.string().includes("@", "no at sign").toUpperCase()],
  [
    "an async Valibot schema",
    v.pipeAsync(
      v.string(),
      v.checkAsync(async (text) => text.includes("@"), "no at sign"),
      v.toUpperCase(),
    ),
  ],
])("takes a custom type from %s", async (_name, parser) => {
  const app = () => createApp().addType("Email", parser);
  expect(await read("email", "a@b", app())).toBe("A@B");
  expect(await read("EMAIL", "ab", app())).toContain("invalid value 'ab' for <value>: no at sign");
});

function refuse(reason) {
  throw new Error(reason);
}

it.each([
  ...["-1", "256", "1.0"].map((text) => ["byte", text, "from 0 to 255"]),
  ["sbyte", "128", "from -128 to 127"],
  ["short", "32768", "from -32768 to 32767"],
  ["ushort", "65536", "from 0 to 65535"],
  ["uint", "4294967296", "from 0 to 4294967295"],
  ["ulong", "18446744073709551616", "from 0 to 18446744073709551615"],
  ...["", "ab"].map((text) => ["char", text, "one character"]),
  ...["1.2.3", "1.2.3.256", "010.1.1.1"].map((text) => ["ipaddress", text, "an IP address"]),
  ["dateonly", "2024-01-15T10:00", "without a time"],
  ["dateonly", "2023-02-29", "no such day"],
  ...["24:00", "13:00 PM"].map((text) => ["timeonly", text, "no such time"]),
  ["timeonly", "1430", "such as 14:30"],
])("the type %s refuses %j, and says what it takes", async (type, text, message) => {
  expect(await read(type, text)).toContain(message);
});
