import { LINK_END, sanitize, stripAnsi } from "../escapes.js";

function percentEncode(text: string): string {
  // Going through bytes tolerates lone surrogates, which `encodeURIComponent` throws on.
  return Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&");
}

/** A URL as it is shown: its control characters, which could end a link, are percent-encoded. */
function printable(url: string | URL): string {
  return String(url).replace(/[\0-\x1f\x7f-\x9f]+/g, percentEncode);
}

/** Text that is a clickable link where the terminal supports it, and the plain label elsewhere. */
export function link(url: string | URL, text?: string): string {
  const target = String(url).replace(/[^!-~]+/g, percentEncode);
  return `\x1b]8;;${target}\x1b\\${sanitize(text ?? printable(url))}${LINK_END}`;
}

/** A link for a terminal that has none: `text (url)`. */
export function spelledLink(url: string | URL, text?: string): string {
  const address = printable(url);
  if (text === undefined || stripAnsi(text) === address) return text ?? address;
  return `${sanitize(text)} (${address})`;
}
