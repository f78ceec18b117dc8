import { attributesOf } from "../escapes.js";

/** How many colours a stream shows: none, 16, 256 or 16 million. */
export type ColorLevel = 0 | 1 | 2 | 3;

const STYLE_OR_LINK = /\x1b\[[\d;:]*m|\x1b\]8;[^\0-\x1f]*(?:\x07|\x1b\\)/g;
const CUBE: readonly number[] = [0, 95, 135, 175, 215, 255];

function rgbOfIndex(index: number): number[] {
  if (index >= 232) return [0, 0, 0].fill(8 + (index - 232) * 10);
  return [36, 6, 1].map((step) => CUBE[Math.floor((index - 16) / step) % 6] ?? 0);
}

function nearestOf256([red = 0, green = 0, blue = 0]: readonly number[]): number {
  if (red === green && green === blue && red > 4 && red < 247) {
    return 232 + Math.min(23, Math.max(0, Math.round((red - 8) / 10)));
  }
  const step = (value: number): number =>
    value < 48 ? 0 : value < 115 ? 1 : Math.min(5, Math.floor((value - 35) / 40));
  return 16 + 36 * step(red) + 6 * step(green) + step(blue);
}

function nearestOf16(rgb: readonly number[]): number {
  const peak = Math.max(...rgb);
  if (peak < 48) return 0;
  const hue = rgb.reduce((bits, value, index) => bits | (Number(value > peak / 2) << index), 0);
  if (hue === 7 && peak < 160) return 8;
  return peak > 215 ? hue + 8 : hue;
}

function downgrade(attribute: string, level: ColorLevel): string {
  const [target = 0, mode, ...values] = attribute.split(/[;:]+/).map(Number);
  if (mode === undefined || (target !== 38 && target !== 48)) return attribute;
  const [index = 0] = values;
  if (level === 2) return mode === 5 ? attribute : `${target};5;${nearestOf256(values.slice(-3))}`;
  const isBasic = mode === 5 && index < 16;
  const basic = isBasic ? index : nearestOf16(mode === 5 ? rgbOfIndex(index) : values.slice(-3));
  return String(target - 8 + (basic < 8 ? basic : basic + 52));
}

/** Keeps, downgrades or strips the colours and links of text. Other sequences pass through. */
export function adapt(text: string, level: ColorLevel, hasLinks: boolean): string {
  if ((level === 3 && hasLinks) || !text.includes("\x1b")) return text;
  return text.replace(STYLE_OR_LINK, (sequence) => {
    if (sequence[1] === "]") return hasLinks ? sequence : "";
    if (level === 0) return "";
    if (level === 3 || !/[34]8[;:]/.test(sequence)) return sequence;
    const attributes = attributesOf(sequence).map((attribute) => downgrade(attribute, level));
    return `\x1b[${attributes.join(";")}m`;
  });
}
