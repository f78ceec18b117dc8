import { safeMessage, style } from "@njia/terminal/text";

/** One thing that is wrong, or may be. */
export interface Finding {
  readonly severity: "error" | "warning";
  /** A stable name for its kind. */
  readonly code: string;
  /** The pattern of the route that it is about, if it is about one. */
  readonly route?: string | undefined;
  readonly message: string;
  readonly fix: string;
}

export interface Report {
  /** How many routes were looked at. */
  readonly routes: number;
  readonly findings: readonly Finding[];
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function drawReport({ routes, findings }: Report): string {
  const blocks = findings.map(({ severity, route, message, fix }) => {
    const label = (severity === "error" ? style.red : style.yellow).bold(`${severity}:`);
    const lines = [message, ...(route === undefined ? [] : [`route: ${route || '""'}`]), `fix: ${fix}`];
    return `${label} ${lines.map(safeMessage).join("\n  ")}\n\n`;
  });
  const errors = findings.filter(({ severity }) => severity === "error").length;
  return `${blocks.join("")}${counted(routes, "route")}, ${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
}
