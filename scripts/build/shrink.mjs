import { parseAst } from "rolldown/parseAst";
import { minifySync } from "rolldown/utils";

const LINE = 100;

/**
 * The offsets at which a statement, member, declarator or property starts, where a line break changes nothing.
 * @param {unknown} node
 * @returns {number[]}
 */
function breakPoints(node) {
  if (typeof node !== "object" || node === null) return [];
  return Object.entries(node).flatMap(([key, value]) => {
    const isList = Array.isArray(value) && ["body", "declarations", "properties"].includes(key);
    return [...(isList ? value.map((item) => item.start) : []), ...breakPoints(value)];
  });
}

/**
 * Minifies a file of the start-up path, as parsing takes time by the byte. Classes keep their names,
 * and lines stay short, because Node prints the one that an uncaught error came from.
 * @param {string} source
 * @returns {string}
 */
export function shrink(source) {
  const keepNames = { function: false, class: true };
  const options = { module: true, compress: { target: "node20.19", keepNames }, mangle: { toplevel: true, keepNames } };
  const { code, errors } = minifySync("code.js", source, options);
  if (errors.length > 0) throw new Error(errors[0]?.message);
  const starts = [0];
  for (const point of breakPoints(parseAst(code)).sort((a, b) => a - b)) {
    if (point - Number(starts.at(-1)) >= LINE) starts.push(point);
  }
  return starts.map((start, index) => `${code.slice(start, starts[index + 1])}\n`).join("");
}
