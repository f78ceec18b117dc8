import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { afterAll, expect } from "vitest";
import { cleanEnv, RUNTIME } from "./processes.js";

const clients = [];
const protocolErrors = [];
afterAll(async () => {
  await Promise.all(clients.map((client) => client.close()));
  expect(protocolErrors).toEqual([]);
});

/** Starts a program's MCP server, and gives its tools by name and a way to call them. */
export async function connectTo(script, { cwd, env = {} }) {
  const client = new Client({ name: "test", version: "1" });
  // Anything on stdout that is not a message ends up here.
  client.onerror = (error) => protocolErrors.push(error);
  await client.connect(
    new StdioClientTransport({
      command: RUNTIME,
      args: [script, "mcp"],
      cwd,
      env: cleanEnv({ TZ: "UTC", HOME: cwd, ...env }),
      stderr: "ignore",
    }),
  );
  clients.push(client);
  const { tools } = await client.listTools();
  const call = async (name, args, options) => {
    const result = await client.callTool({ name, arguments: args }, undefined, options);
    return { ...result, text: result.content.map(({ text }) => text).join("\n--\n") };
  };
  return { client, call, tools: Object.fromEntries(tools.map((tool) => [tool.name, tool])) };
}
