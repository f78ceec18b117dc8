import { type LISTING, listingText } from "../../messages/listing.js";
import { type AddedOption, JSON_OPTION } from "../../routing/routes/added-options.js";

/** What the user has asked of a listing. */
export interface Request {
  readonly format: "table" | "csv" | "tsv" | "json";
  readonly fields?: readonly string[] | undefined;
  readonly sort?: readonly string[] | undefined;
  readonly noHeader?: boolean | undefined;
}

type Options = Record<keyof Request, AddedOption>;

/** With `keys`, the names in `--fields` and `--sort` are choices. */
export function listingOptions(keys: readonly string[] | undefined): Options {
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
      ...own("--format", " <format:(table|csv|tsv)=table>", "formatDescription"),
      conflicts: ["--json"],
      cliOnly: true,
    },
    noHeader: { ...own("--no-header", "", "noHeaderDescription"), cliOnly: true },
  };
}

export function requestOf(options: Options, read: (option: AddedOption) => unknown): Request {
  // The patterns above give the types.
  const given = <Name extends keyof Request>(name: Name): Request[Name] | undefined =>
    read(options[name]) as Request[Name];
  return {
    format: read(JSON_OPTION) ? "json" : (given("format") ?? "table"),
    fields: given("fields")?.length ? given("fields") : undefined,
    sort: given("sort"),
    noHeader: given("noHeader"),
  };
}
