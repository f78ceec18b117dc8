import { type Speaker, speaker } from "@njia/terminal/text";

/** The view `listing`. */
export const LISTING = {
  fieldsDescription: "The columns to show",
  sortDescription: "Sort by these columns; a leading - reverses one",
  formatDescription: "How to print the rows",
  noHeaderDescription: "Leave the header out",
  noRows: "Nothing to list.",
  leftOut: "Left out to fit: {fields}.",
  seeWide: "{option} shows all.",
  unknownField: "no row has the field {field}",
  knownFields: "The fields are: {fields}",
  lateField: "the field {field} is left out, as the first row lacks it: name it in --fields",
} as const;

export const listingText: Speaker<typeof LISTING> = speaker("listing", LISTING);
