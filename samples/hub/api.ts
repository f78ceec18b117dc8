import { createInterface } from "node:readline";
import { Readable } from "node:stream";

export interface Issue {
  readonly number: number;
  readonly title: string;
  readonly state: "open" | "closed";
  readonly labels: readonly string[];
  readonly body: string;
}

/** The server has answered, but not with a success. */
export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The company's API. It knows nothing of the command line. */
export class Api {
  readonly #host: string;
  readonly #token: string | undefined;
  readonly #signal: AbortSignal;

  constructor(host: string, token: string | undefined, signal: AbortSignal) {
    this.#host = host;
    this.#token = token;
    this.#signal = signal;
  }

  user(): Promise<{ name: string }> {
    return this.#json("/user");
  }

  labels(): Promise<string[]> {
    return this.#json("/labels");
  }

  issue(number: number): Promise<Issue> {
    return this.#json(`/issues/${number}`);
  }

  /** Asks for a page only when the one before it is used up. */
  async *issues(state: string, limit: number): AsyncGenerator<Issue> {
    for (let page = 1, left = limit; left > 0; page++) {
      const issues = await this.#json<Issue[]>(`/issues?state=${state}&page=${page}`);
      if (issues.length === 0) return;
      yield* issues.slice(0, left);
      left -= issues.length;
    }
  }

  createIssue(issue: Pick<Issue, "title" | "labels" | "body">): Promise<Issue> {
    return this.#json("/issues", issue);
  }

  deploy(target: string): Promise<{ url: string }> {
    return this.#json("/deployments", { target });
  }

  async *logs(follow: boolean): AsyncGenerator<string> {
    const { body } = await this.#fetch(`/logs?follow=${follow}`);
    if (body) yield* createInterface(Readable.from(body));
  }

  async #json<Answer>(path: string, body?: object): Promise<Answer> {
    return (await this.#fetch(path, body)).json() as Promise<Answer>;
  }

  async #fetch(path: string, body?: object): Promise<Response> {
    const response = await fetch(new URL(path, this.#host), {
      headers: { authorization: `Bearer ${this.#token ?? ""}` },
      signal: this.#signal,
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
    if (!response.ok) throw new ApiError(response.status, await response.text());
    return response;
  }
}
