import { UsageError } from "../../errors.js";
import { listingText } from "../../messages/listing.js";
import { runText } from "../../messages/run.js";
import type { Arrival, Destination } from "../../routing/routes/printer.js";
import { type Field, fieldOf, recordOf } from "./columns.js";
import type { Request } from "./options.js";
import type { Order } from "./sort.js";

/** Which columns a listing shows and sorts by. Where none are declared, it learns them from the rows. */
export class Selection {
  readonly #declared: readonly Field[] | undefined;
  readonly #request: Request;
  readonly #to: Destination;
  readonly #seen: Set<string> = new Set();
  readonly #showsHidden: boolean;
  #shown: readonly Field[] | undefined;

  constructor(declared: readonly Field[] | undefined, request: Request, arrival: Arrival, to: Destination) {
    this.#showsHidden = request.format === "wide" || (request.format === "table" && arrival === "value");
    this.#declared = declared;
    // An output schema demands all fields.
    this.#request = to.caller?.checks ? { ...request, fields: undefined } : request;
    this.#to = to;
  }

  /** Takes note of a row, and gives it as the columns are to read it. */
  see(given: unknown): unknown {
    if (this.#declared) return given;
    const row = recordOf(given);
    for (const key of Object.keys(row)) {
      if (this.#seen.has(key) || typeof Object.getOwnPropertyDescriptor(row, key)?.value === "function") continue;
      this.#seen.add(key);
      if (!this.#shown || this.#request.fields) continue;
      const message = listingText("lateField", { field: JSON.stringify(key) });
      this.#to.terminal.writeErrorLine(runText("warning", { message }));
    }
    return row;
  }

  /** They are settled when first read, as a header may then be printed. */
  get shown(): readonly Field[] {
    this.#shown ??=
      this.#request.fields?.map((key) => this.#field(key)) ??
      this.#declared?.filter((field) => this.#showsHidden || !field.hidden) ??
      Array.from(this.#seen, (key) => fieldOf(key));
    return this.#shown;
  }

  get orders(): Order[] {
    return (this.#request.sort ?? []).map((name) => {
      const isDescending = name.startsWith("-") && !this.#keys.includes(name);
      return { field: this.#field(isDescending ? name.slice(1) : name), isDescending };
    });
  }

  /** A row with the fields that are asked for. A missing value is `null`, so that every row has the same keys. */
  dataOf(row: unknown): unknown {
    return this.#request.fields
      ? Object.fromEntries(this.shown.map(({ key, value }) => [key, value(row) ?? null]))
      : row;
  }

  /** Refuses a name that none of the rows so far has. */
  async check(): Promise<void> {
    const keys = this.#keys;
    const named = [...(this.#request.fields ?? []), ...this.orders.map(({ field }) => field.key)];
    const unknown = named.find((key) => keys.length > 0 && !keys.includes(key));
    if (unknown === undefined) return;
    const { didYouMean, quote } = await import("../../explain/usage/suggest.js");
    throw new UsageError(listingText("unknownField", { field: quote(unknown) }), {
      code: "invalid_value",
      hint: didYouMean(unknown, keys) ?? listingText("knownFields", { fields: keys.map(quote).join(", ") }),
    });
  }

  get #keys(): string[] {
    return this.#declared?.map(({ key }) => key) ?? [...this.#seen];
  }

  #field(key: string): Field {
    return this.#declared?.find((field) => field.key === key) ?? fieldOf(key);
  }
}
