export const PARSE_ERROR = -32700;
export const INVALID_REQUEST = -32600;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isId(value: unknown): boolean {
  return typeof value === "string" || Number.isSafeInteger(value);
}

/** The id to answer a faulty message under. Unlike JSON-RPC, MCP leaves an unknown one out, and never has `null`. */
export function idOf(message: unknown): unknown {
  return isObject(message) && isId(message.id) && !("result" in message || "error" in message) ? message.id : undefined;
}

/** Whether a value is a request, a notification or a response, as MCP narrows them. The SDKs drop any other unanswered. */
export function isMessage(value: unknown): boolean {
  if (!isObject(value) || value.jsonrpc !== "2.0") return false;
  const { jsonrpc: _version, id, method, params = {}, ...others } = value;
  if (method === undefined) return "error" in value || ("result" in value && isId(id));
  if (typeof method !== "string" || !isObject(params) || Object.keys(others).length > 0) return false;
  const { _meta = {} } = params;
  return (id === undefined || isId(id)) && isObject(_meta) && isId(_meta.progressToken ?? "");
}
