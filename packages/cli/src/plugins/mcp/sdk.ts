// The two lines of the official SDK, behind one interface. Each import is in a `try`, so that bundlers let it be absent.

import { importPeer } from "../../plugin-host.js";
import type { LineTransport } from "./line-transport.js";

/** What one call of a tool can use of its request. */
export interface Call {
  readonly name: string;
  readonly args: Readonly<Record<string, unknown>>;
  readonly signal: AbortSignal;
  readonly progressToken: string | number | undefined;
  notify(notification: { method: "notifications/progress"; params: ProgressParams }): Promise<void>;
}

export interface ProgressParams {
  [more: string]: unknown;
  progressToken: string | number;
  progress: number;
  total?: number;
  message: string;
}

export interface ObjectSchema {
  [keyword: string]: unknown;
  type: "object";
}

export interface Tool {
  name: string;
  description: string;
  inputSchema: ObjectSchema;
  outputSchema?: ObjectSchema;
  annotations: { readOnlyHint: boolean; idempotentHint: boolean; destructiveHint: boolean };
}

export interface ToolResult {
  [more: string]: unknown;
  content: { type: "text"; text: string }[];
  structuredContent?: Record<string, unknown>;
  isError?: boolean;
}

export interface Offer {
  readonly info: { readonly name: string; readonly version: string };
  readonly instructions: string | undefined;
  readonly tools: Tool[];
  call(call: Call): Promise<ToolResult>;
  onError(error: Error): void;
}

/** Serves an offer, and gives what stops that. Both use the SDK's low-level server, which takes JSON Schema as it is. */
type Start = (offer: Offer, transport: LineTransport) => Promise<{ close(): Promise<void> }>;

interface CallParams {
  name: string;
  arguments?: Call["args"];
  _meta?: { progressToken?: Call["progressToken"] };
}

function callOf(params: CallParams, signal: AbortSignal, notify: Call["notify"]): Call {
  return {
    name: params.name,
    args: params.arguments ?? {},
    signal,
    notify,
    progressToken: params._meta?.progressToken,
  };
}

async function loadCurrent(): Promise<Start> {
  try {
    const { Server } = await import("@modelcontextprotocol/server");
    const { serveStdio } = await import("@modelcontextprotocol/server/stdio");
    return async ({ info, instructions, tools, call, onError }, transport) => {
      const create = (): InstanceType<typeof Server> => {
        const server = new Server(info, { capabilities: { tools: {} }, instructions });
        server.setRequestHandler("tools/list", () => ({ tools }));
        server.setRequestHandler("tools/call", ({ params }, { mcpReq: { signal, notify } }) =>
          call(callOf(params, signal, notify)),
        );
        return server;
      };
      return serveStdio(create, { transport, onerror: onError });
    };
  } catch (error) {
    return loadFormer(error);
  }
}

/** Where this line is absent too, the error is the one about the current line, which is the one to install. */
async function loadFormer(currentError: unknown): Promise<Start> {
  try {
    const { Server } = await import("@modelcontextprotocol/sdk/server/index.js");
    const { CallToolRequestSchema, ListToolsRequestSchema } = await import("@modelcontextprotocol/sdk/types.js");
    return async ({ info, instructions, tools, call, onError }, transport) => {
      const server = new Server(info, { capabilities: { tools: {} }, instructions });
      server.onerror = onError;
      server.setRequestHandler(ListToolsRequestSchema, () => ({ tools }));
      server.setRequestHandler(CallToolRequestSchema, ({ params }, { signal, sendNotification: notify }) =>
        call(callOf(params, signal, notify)),
      );
      await server.connect(transport);
      return server;
    };
  } catch {
    throw currentError;
  }
}

/** Version 2 serves clients of both eras of the protocol, so it is taken where it is installed. */
export async function loadSdk(): Promise<Start> {
  return importPeer("@modelcontextprotocol/server", "the mcp command", loadCurrent);
}
