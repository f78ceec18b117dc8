import { messageOf } from "../../errors.js";
import { loadJson, loadToml, loadYaml } from "./load-parsers.cjs";
import { FileProblem, MAX_DEPTH, MAX_VALUES, tooDeep, tooMany } from "./problem.js";

type Container = Record<string, unknown> | unknown[];

/** Builds the value while it is read, so that a limit stops the reading. */
function parseJson(text: string): unknown {
  const { visit, printParseErrorCode } = loadJson();
  const top: unknown[] = [];
  const open: Container[] = [top];
  let key = "";
  let count = 0;
  const add = (value: unknown): void => {
    if (++count > MAX_VALUES) throw tooMany();
    const parent = open.at(-1) ?? top;
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: Container, line: number): void => {
    if (open.length > MAX_DEPTH) throw tooDeep(line + 1);
    add(container);
    open.push(container);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(Object.create(null), line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line) {
        if (Object.hasOwn(open.at(-1) ?? top, name))
          throw new FileProblem(`the key '${name}' is given twice`, line + 1);
        key = name;
      },
      onError(code, offset, length, line) {
        const what = printParseErrorCode(code)
          .replace(/(?<!^)[A-Z]/g, " $&")
          .toLowerCase();
        const isAtEnd = offset + length >= text.trimEnd().length && open.length > 1;
        throw new FileProblem(`it is not valid JSON: ${what}${isAtEnd ? "; the file may be cut short" : ""}`, line + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}

/**
 * The YAML and TOML parsers build all before they return, so a file that could exhaust memory is refused
 * first, by its separators: a value has up to two. Only comment lines that cannot end a string are not counted.
 */
function checkSize(text: string, separator: RegExp): void {
  const pattern = new RegExp(`^[ \\t]*#[^"'\\n]*$|(${separator.source})`, "gm");
  let count = 0;
  for (const [, found] of text.matchAll(pattern)) {
    if (found && ++count > 2 * MAX_VALUES) throw tooMany();
  }
}

function parseYaml(text: string): unknown {
  checkSize(text, /[,[{]|[-:?](?=\s)/);
  const { parseYAML, YAMLException } = loadYaml();
  try {
    // The parser has one level more than there are containers, and refuses a file without a document.
    return /^[ \t]*[^\s#]/m.test(text) ? parseYAML(text, { maxDepth: MAX_DEPTH + 2 }) : undefined;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw new FileProblem("it is not valid YAML");
    const line = error.mark && error.mark.line + 1;
    // The reason may quote an alias or a tag, which is what a password that starts with `*` or `!` is taken for.
    const reason = error.reason.replace(/:? (?:["!]|(?<=: )).*/s, "");
    throw /depth/i.test(reason) ? tooDeep(line) : new FileProblem(`it is not valid YAML: ${reason}`, line);
  }
}

function parseToml(text: string): unknown {
  checkSize(text, /[,[{.=]/);
  const { parseTOML } = loadToml();
  try {
    return parseTOML(text);
  } catch (error) {
    const { line }: { line?: number } = Object(error);
    const reason = messageOf(error).split("\n", 1)[0]?.replace("Invalid TOML document: ", "");
    throw /nested|call stack/.test(reason ?? "")
      ? tooDeep(line)
      : new FileProblem(`it is not valid TOML: ${reason}`, line);
  }
}

/** The parsers, by file extension. An empty file gives `undefined` or an empty object. */
export const FORMATS: ReadonlyMap<string, (text: string) => unknown> = new Map([
  [".json", parseJson],
  [".jsonc", parseJson],
  [".yaml", parseYaml],
  [".yml", parseYaml],
  [".toml", parseToml],
]);
