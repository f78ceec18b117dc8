import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5.9";
import { expect, it } from "vitest";
import { node, ROOT } from "./support/processes.js";

const { exports: manifest } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entries = Object.entries(manifest)
  .filter(([, target]) => target.types)
  .map(([name, { types }]) => [`njia${name.slice(1)}`, join(ROOT, types)]);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, strict: true, types: ["node"] },
);
const checker = program.getTypeChecker();

const resolved = (symbol) =>
  symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (file) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
const isValue = (symbol) => Boolean(resolved(symbol).flags & ts.SymbolFlags.Value);

/** The top-level statements of ours that declare a symbol. */
function statementsOf(symbol) {
  return (resolved(symbol)?.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      (node) => node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.startsWith(join(ROOT, "dist")),
    );
}

it("declares what the snapshot holds, which is a promise to users", async () => {
  const augmentations = entries.flatMap(([, file]) =>
    program.getSourceFile(file).statements.filter(ts.isModuleDeclaration),
  );
  const statements = new Set([
    ...entries.flatMap(([, file]) => exportsOf(file).flatMap(statementsOf)),
    ...augmentations,
  ]);
  const visit = (node) => {
    if (ts.isIdentifier(node))
      for (const statement of statementsOf(checker.getSymbolAtLocation(node))) statements.add(statement);
    ts.forEachChild(node, visit);
  };
  for (const statement of statements) visit(statement);

  const printer = ts.createPrinter({ removeComments: true });
  const lists = entries.map(
    ([name, file]) =>
      `// ${name}\n${exportsOf(file)
        .map((symbol) => `//   ${isValue(symbol) ? "" : "type "}${symbol.name}`)
        .join("\n")}`,
  );
  const declarations = Array.from(statements, (node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, ""),
  );
  await expect(`${[...lists, ...declarations.sort()].join("\n\n")}\n`).toMatchFileSnapshot("public-api.snap");
});

it.each(entries)("%s exports the values that it declares, and documents every name", async (name, file) => {
  const symbols = exportsOf(file);
  // What the files of `dist` share among themselves has names of a letter or two, and no declaration.
  const exported = Object.keys(await import(name)).filter((key) => key.length > 2);
  expect(exported.sort()).toEqual(symbols.filter(isValue).map((symbol) => symbol.name));
  expect(
    symbols
      .filter((symbol) => resolved(symbol).getDocumentationComment(checker).length === 0)
      .map((symbol) => symbol.name),
  ).toEqual([]);
});

it("has a current API reference; `npm run api` renews it", () => {
  expect(node([join(ROOT, "api/generate.mjs"), "--check"])).toMatchObject({ status: 0, stderr: "" });
});

it.each(entries)("the API reference has every name of %s", (name, file) => {
  const names = exportsOf(file).map((symbol) => symbol.name);
  const page = names.length > 0 ? readFileSync(join(ROOT, `docs/api/${name.replaceAll("/", ".")}.md`), "utf8") : "";
  const headings = Array.from(page.matchAll(/^### ~*(\w+)/gm), ([, heading]) => heading);
  expect(headings).toEqual(expect.arrayContaining(names));
});
