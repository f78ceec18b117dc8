// Completion in a real PowerShell.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { fixture, folderWith, hasTool, RUNTIME, run } from "../support/processes.js";
import { openPty } from "../support/pty.js";

const PROFILE = ".config/powershell/Microsoft.PowerShell_profile.ps1";
const OWN_PROFILE = "# é\r\nfunction prompt { '% ' }\r\nSet-PSReadLineOption -PredictionSource None";
const HOSTILE = "it's $(touch owned) `touch owned` \"!x\\y";
const start = `"${RUNTIME}" "${fixture("completing.mjs")}"`;
const PROGRAMS = {
  "a program": { "bin/my-app": `#!/bin/sh\nexec ${start} "$@"\n` },
  // As npm's does, it hands on `$args` and ends with `exit`.
  "a .ps1 shim": { "bin/my-app.ps1": `#!/usr/bin/env pwsh\n& ${start} $args\nexit $LASTEXITCODE\n` },
};

function homeWith(program) {
  const cwd = folderWith({ ...program, [PROFILE]: OWN_PROFILE, "my docs/it's here.txt": "", "notes.txt": "" });
  const quiet = { POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
  const env = {
    ...quiet,
    HOME: cwd,
    PATH: `${cwd}/bin:${process.env.PATH}`,
    DOTNET_ROOT: process.env.DOTNET_ROOT ?? "",
  };
  return { cwd, env };
}

/** What is typed, with `|` for the cursor, and the line after the first candidate is taken. */
const CASES = [
  ["my-app db:|", "my-app db:migrate"],
  ["my-app deploy --e|", "my-app deploy --env"],
  ["my-app deploy --|", "my-app deploy --env"],
  ["my-app deploy --env=|", "my-app deploy --env=prod"],
  ["my-app deploy --env |", "my-app deploy --env prod"],
  ["my-app go --by train,b|", "my-app go --by train,bus"],
  ["my-app go --by=train,b|", "my-app go --by=train,bus"],
  ["my-app go --by train,|", "my-app go --by train,bus"],
  ["my-app go --by 'train,n|", "my-app go --by 'train,night boat'"],
  // After a bare comma, PowerShell would hand the quotes to the program.
  ["my-app go --by train,n|", "my-app go --by train,n"],
  ["my-app visit Ne|", "my-app visit 'New York'"],
  ['my-app visit "New Y|', "my-app visit 'New York'"],
  ["my-app visit 'New Y|'", "my-app visit 'New York'"],
  ["my-app visit New` |", "my-app visit 'New York'"],
  ["my-app visit Zü|", "my-app visit 'Zürich ‘‘語’’'"],
  ["my-app visit ‘New Y|", "my-app visit 'New York'"],
  ["my-app visit i|", `my-app visit '${HOSTILE.replaceAll("'", "''")}'`],
  ["my-app visit no|", "my-app visit no"],
  ["my-app db:migrate |", "my-app db:migrate  "],
  ["my-app visit > out Ne|", "my-app visit > out 'New York'"],
  ["my-app open my|", "my-app open 'my docs/'"],
  ["my-app open 'my docs/'|", "my-app open 'my docs/it''s here.txt'"],
  ["my-app open ~/no|", "my-app open '~/notes.txt'"],
  ["my-app cat no|", "my-app cat ./notes.txt"],
  ["my-app db:migrate > no|", "my-app db:migrate > ./notes.txt"],
  ["my-app visit 2>$null Ne|", "my-app visit 2>$null 'New York'"],
  ["my-app dep| --env prod", "my-app deploy --env prod"],
  ["echo '語😀'; my-app db:|; echo b", "echo '語😀'; my-app db:migrate; echo b"],
  ["& 'my-app' db:|", "& 'my-app' db:migrate"],
  ["my-app deploy `\n --env p|", "my-app deploy `\n --env prod"],
];
const ASK = `my-app completion powershell | Out-String | Invoke-Expression
$global:LASTEXITCODE = 7
$lines = foreach ($typed in $env:CASES | ConvertFrom-Json) {
  $line = $typed.Replace('|', '')
  try {
    $found = TabExpansion2 $line $typed.IndexOf('|')
    if ($found.CompletionMatches.Count -eq 0) { $line; continue }
    $line.Remove($found.ReplacementIndex, $found.ReplacementLength).Insert($found.ReplacementIndex, $found.CompletionMatches[0].CompletionText)
  } catch { "$_" }
}
@{ lines = $lines; code = $LASTEXITCODE; errors = $Error.Count } | ConvertTo-Json`;

describe.runIf(hasTool("pwsh"))("PowerShell", () => {
  describe.each(Object.keys(PROGRAMS))("with %s", (kind) => {
    let answers = {};
    beforeAll(() => {
      const { cwd, env } = homeWith(PROGRAMS[kind]);
      const typed = JSON.stringify(CASES.map(([line]) => line));
      answers = JSON.parse(run("pwsh", ["-NoProfile", "-Command", ASK], { cwd, env: { ...env, CASES: typed } }).stdout);
    });

    it.each(CASES.map((pair, index) => [...pair, index]))("completes %j", (_typed, expected, index) => {
      expect(answers.lines[index]).toBe(expected);
    });

    it("leaves $LASTEXITCODE and $Error alone", () => {
      expect(answers).toMatchObject({ code: 7, errors: 0 });
    });

    it("changes a command line as the manual says, and not once it is quoted", () => {
      const script = "my-app wrap x -- a,b -x:y -f.txt; my-app wrap x '--' 'a,b' '-x:y' '-f.txt'";
      const { stdout } = run("pwsh", ["-NoProfile", "-Command", script], homeWith(PROGRAMS[kind]));
      const [bare, quoted] = stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line.slice("got ".length))[0]);
      expect(bare).toEqual(["x", ...(kind === "a program" ? ["--", "a,b"] : ["a b"]), "-x:", "y", "-f", ".txt"]);
      expect(quoted).toEqual(["x", "--", "a,b", "-x:y", "-f.txt"]);
    });
  });

  it("completes on a real Tab once installed, and has its profile back once uninstalled", async () => {
    const place = homeWith(PROGRAMS["a program"]);
    expect(run("my-app", ["completion", "install", "powershell", "--yes"], place).status).toBe(0);
    const pty = openPty("pwsh", ["-NoLogo"], { ...place, cols: 120, rows: 40 });
    await pty.endsWith("%");
    for (const [typed, shown, output] of [
      ["go --by train,b", "train,bus", [["train", "bus"]]],
      ["visit Zü", "Zürich", ["Zürich ‘語’"]],
      ["visit i", "owned", [HOSTILE]],
    ]) {
      pty.type(`my-app ${typed}\t`);
      await pty.showsText(shown);
      pty.type("\r");
      await pty.endsWith(`got ${JSON.stringify(output)}`, "%");
    }
    pty.type("my-app visit no\t\r");
    await pty.endsWith('got ["no"]', "%");
    expect(existsSync(join(place.cwd, "owned"))).toBe(false);
    expect(run("my-app", ["completion", "uninstall", "powershell", "--yes"], place).status).toBe(0);
    expect(readFileSync(join(place.cwd, PROFILE), "utf8")).toBe(OWN_PROFILE);
  });
});
