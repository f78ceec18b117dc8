/** A scalar of a file whose text says more than its value: `007` may be meant as a string. */
export class Written {
  readonly value: unknown;
  readonly text: string;

  constructor(value: unknown, text: string) {
    this.value = value;
    this.text = text;
  }
}

function significantDigits(text: string): string {
  return text
    .replace(/e.*|\D/gis, "")
    .replace(/^0+/, "")
    .replace(/(?<!0)0+$/, "");
}

/** Whether a number can hold a decimal as it is written: printed with as many digits, it gives the same ones. */
export function fitsNumber(decimal: string): boolean {
  const [digits, value] = [significantDigits(decimal), Number(decimal)];
  if (digits === "" || value === 0 || !Number.isFinite(value)) return digits === "";
  const printed = [String(value), digits.length <= 100 ? value.toPrecision(digits.length) : ""];
  return printed.some((text) => significantDigits(text) === digits);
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
