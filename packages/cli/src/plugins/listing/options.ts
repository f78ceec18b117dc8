import { type LISTING, listingText } from "../../messages/listing.js";
import { type AddedOption, JSON_OPTION } from "../../routing/routes/added-options.js";
import type { Listing } from "./columns.js";

const FORMATS = ["table", "wide", "json", "yaml", "csv", "tsv"] as const;

/** What the user has asked of a listing. */
export interface Request {
  readonly format: (typeof FORMATS)[number];
  readonly fields?: readonly string[] | undefined;
  readonly sort?: readonly string[] | undefined;
  readonly noHeader?: boolean | undefined;
  /** How the format is asked for, if the route has that option. */
  readonly formatName?: string | undefined;
}

type Name = Exclude<keyof Request, "formatName">;
type Options = Record<Name, AddedOption>;

/** Whether a format is for people. The others own stdout. */
export function isDrawn({ format }: Request): boolean {
  return format === "table" || format === "wide";
}

/** With declared columns, the names in `--fields` and `--sort` are choices. */
export function listingOptions({ declared, formatOption }: Listing): Options {
  const keys = declared?.map(({ key }) => key);
  const own = (name: string, rest: string, text: keyof typeof LISTING & `${string}Description`): AddedOption => ({
    name,
    spec: name + rest,
    isOwn: true,
    description: listingText(text),
  });
  return {
    fields: {
      ...own("--fields", "? <fields:string[]>", "fieldsDescription"),
      choices: keys && { all: keys, listed: keys },
    },
    sort: {
      ...own("--sort", "? <sort:string[]>", "sortDescription"),
      choices: keys && { all: keys.flatMap((key) => [key, `-${key}`]), listed: keys },
      allowDashes: true,
    },
    format: {
      ...own("--format", "", "formatDescription"),
      spec: `${formatOption} <format:(${FORMATS.join("|")})=table>`,
      conflicts: ["--json"],
      jsonValue: "json",
      cliOnly: true,
    },
    noHeader: { ...own("--no-header", "", "noHeaderDescription"), cliOnly: true },
  };
}

export function requestOf(listing: Listing, read: (option: AddedOption) => unknown): Request {
  const options = listingOptions(listing);
  // The patterns above give the types.
  const given = <Key extends Name>(name: Key): Request[Key] | undefined => read(options[name]) as Request[Key];
  return {
    format: read(JSON_OPTION) ? "json" : (given("format") ?? "table"),
    fields: given("fields")?.length ? given("fields") : undefined,
    sort: given("sort"),
    noHeader: given("noHeader"),
    formatName: given("format") && listing.formatOption.split(",")[0],
  };
}
