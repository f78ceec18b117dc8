import { configText } from "../../../messages/config.js";
import { FileProblem, MAX_DEPTH, MAX_VALUES, tooDeep, tooMany } from "../problem.js";
import { loadJson } from "./libraries.cjs";
import { writtenNumber } from "./written.js";

type Container = Record<string, unknown> | unknown[];

/** Builds the value while it is read, so that a limit stops the reading. */
export function parseJson(text: string): unknown {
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
      onLiteralValue: (value, offset, length) =>
        add(typeof value === "number" ? writtenNumber(value, text.slice(offset, offset + length)) : value),
      onObjectProperty(name, _offset, _length, line) {
        if (Object.hasOwn(open.at(-1) ?? top, name))
          throw new FileProblem(configText("keyTwice", { key: name }), line + 1);
        key = name;
      },
      onError(code, offset, length, line) {
        const what = printParseErrorCode(code)
          .replace(/(?<!^)[A-Z]/g, " $&")
          .toLowerCase();
        const isAtEnd = offset + length >= text.trimEnd().length && open.length > 1;
        const reason = isAtEnd ? configText("cutShort", { reason: what }) : what;
        throw new FileProblem(configText("notValid", { format: "JSON", reason }), line + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}
