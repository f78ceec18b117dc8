import type { Option, Parameter } from "../pattern/pattern.js";
import { shownWord } from "./secrets.js";

function spelled(value: unknown, kind: Parameter["kind"] | undefined): string {
  if (kind === "json") return JSON.stringify(value);
  if (Array.isArray(value)) return value.map((item) => spelled(item, kind)).join(", ");
  if (kind === "pairs")
    return Object.entries(Object(value))
      .map((pair) => pair.join("="))
      .join(", ");
  if (value instanceof Date) return value.toISOString();
  return kind === "duration" ? `${value}ms` : String(value);
}

/** A default as help shows it, from the pattern or from the setting. One that is computed, or has no text, is not shown. */
export function defaultText(target: Parameter | Option): string | undefined {
  if (!("names" in target)) return target.default;
  const { default: stated, value } = target;
  if (stated === undefined || typeof stated === "function" || !value) return value?.default;
  const text = spelled(stated, value.kind);
  return text.includes("[object Object]") ? undefined : text;
}

export function shownDefault(target: Parameter | Option): string | undefined {
  const text = defaultText(target);
  return text && shownWord(target, text);
}
