import type { ITerminal } from "@njia/terminal";
import { type LISTING, listingText } from "../../messages/listing.js";
import { readAdded } from "../../routing/matching/bind-args.js";
import type { AddedOption } from "../../routing/routes/added-options.js";
import type { Command } from "../../run/command/command.js";

/** What the user has asked of a listing. */
export interface Request {
  readonly terminal: ITerminal;
  readonly format: "table" | "csv" | "tsv" | "json";
  readonly fields?: readonly string[] | undefined;
  readonly sort?: readonly string[] | undefined;
  readonly noHeader?: boolean;
}

/** With `keys`, the names in `--fields` and `--sort` are choices. */
export function listingOptions(
  keys: readonly string[] | undefined,
): Record<keyof Omit<Request, "terminal">, AddedOption> {
  const own = (spec: string, text: keyof typeof LISTING & `${string}Description`): AddedOption => ({
    name: spec.split(/[? ]/, 1)[0] ?? spec,
    spec,
    isOwn: true,
    description: listingText(text),
  });
  return {
    fields: {
      ...own("--fields? <fields:string[]>", "fieldsDescription"),
      choices: keys && { all: keys, listed: keys },
    },
    sort: {
      ...own("--sort? <sort:string[]>", "sortDescription"),
      choices: keys && { all: keys.flatMap((key) => [key, `-${key}`]), listed: keys },
      allowDashes: true,
    },
    format: {
      ...own("--format <format:(table|csv|tsv)=table>", "formatDescription"),
      conflicts: ["--json"],
      cliOnly: true,
    },
    noHeader: { ...own("--no-header", "noHeaderDescription"), cliOnly: true },
  };
}

export async function requestOf(command: Command): Promise<Request> {
  const { run, terminal, jsonTerminal } = command;
  const options = listingOptions(undefined);
  // The patterns above give the types.
  const read = <Name extends keyof typeof options>(name: Name): Request[Name] | undefined =>
    readAdded(command, options[name], run) as Request[Name];
  const fields = read("fields");
  return {
    terminal: jsonTerminal ?? terminal,
    format: jsonTerminal ? "json" : (read("format") ?? "table"),
    fields: fields?.length ? fields : undefined,
    sort: read("sort"),
    noHeader: read("noHeader") ?? false,
  };
}
