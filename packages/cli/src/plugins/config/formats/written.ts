import { fitsNumber } from "../../../routing/values/readings.js";

/** A scalar of a file whose text says more than its value: `007` may be meant as a string. */
export class Written {
  readonly value: unknown;
  readonly text: string;

  constructor(value: unknown, text: string) {
    this.value = value;
    this.text = text;
  }
}

/** A number of a file. One that a number cannot hold is kept: as a bigint if it is an integer, else as its text. */
export function writtenNumber(value: number, text: string): unknown {
  if (String(value) === text) return value;
  const plain = text.replace(/^\+|_/g, "");
  if (/^-?\d+$|^0[xob][\da-f]+$/i.test(plain)) {
    const whole = BigInt(plain);
    return new Written(Number.isFinite(value) && BigInt(value) === whole ? value : whole, text);
  }
  return new Written(!/\d/.test(plain) || fitsNumber(plain) ? value : text, text);
}
