// The API that hub talks to. It keeps everything in memory, and listens on loopback alone.

import { EventEmitter, once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { z } from "zod";
import type { Issue } from "../api.js";

export const TOKEN = "karibu";
const PAGE_SIZE = 3;
const LABELS = ["bug", "idea", "docs"] as const;
const NEW_ISSUE = z.object({ title: z.string().min(1), body: z.string(), labels: z.array(z.enum(LABELS)) });
const SEED: readonly Omit<Issue, "number">[] = [
  { title: "Explain the rate limit", state: "closed", labels: ["docs"], body: "" },
  { title: "Export a report as CSV", state: "open", labels: ["idea"], body: "For the monthly figures." },
  { title: "Login fails behind a proxy", state: "open", labels: ["bug", "docs"], body: "It waits, and then gives up." },
  { title: "Add a dark theme", state: "open", labels: ["idea"], body: "" },
  { title: "Dates are a day off", state: "open", labels: ["bug"], body: "Only east of Greenwich." },
];

/** With the port 0, any free one is taken. */
export async function startServer(port: number): Promise<{ host: string; close(): void }> {
  const issues: Issue[] = SEED.map((issue, index) => ({ number: index + 1, ...issue }));
  const log: string[] = ["started\n"];
  const followers = new EventEmitter();

  async function answerTo(route: string, query: URLSearchParams, request: IncomingMessage): Promise<unknown> {
    if (route === "GET /user") return { name: "demo" };
    if (route === "GET /labels") return LABELS;
    if (route === "GET /issues") {
      const end = Number(query.get("page")) * PAGE_SIZE;
      const wanted = issues.filter(({ state }) => [state, "all"].includes(query.get("state") ?? "all"));
      return wanted.toReversed().slice(end - PAGE_SIZE, end);
    }
    if (route === "POST /issues") {
      const stated = NEW_ISSUE.parse(await json(request));
      issues.push({ number: issues.length + 1, state: "open", ...stated });
      return issues.at(-1);
    }
    if (route === "POST /deployments") return { url: `https://${Object(await json(request)).target}.example.com` };
    return issues.find(({ number }) => route === `GET /issues/${number}`);
  }

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost");
    if (request.headers.authorization !== `Bearer ${TOKEN}`) return response.writeHead(401).end("unauthorized");
    const route = `${request.method} ${pathname}`;
    if (route === "GET /logs") {
      const send = (line: string): boolean => response.write(line);
      send(log.join(""));
      if (searchParams.get("follow") !== "true") return response.end();
      followers.on("line", send);
      return response.on("close", () => followers.off("line", send));
    }
    log.push(`${route}\n`);
    followers.emit("line", log.at(-1));
    const answer = await answerTo(route, searchParams, request);
    return answer
      ? response.end(JSON.stringify(answer))
      : response.writeHead(404).end(`there is no ${pathname.slice(1)}`);
  }

  const server = createServer((request, response) =>
    serve(request, response).catch((error: unknown) =>
      response.writeHead(400).end(error instanceof z.ZodError ? z.prettifyError(error) : "bad request"),
    ),
  );
  await once(server.listen(port, "127.0.0.1"), "listening");
  const host = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { host, close: () => server.close().closeAllConnections() };
}
