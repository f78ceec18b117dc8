import "./account.js";
import "./issues.js";
import "./deployments.js";
import { completion } from "njia/completion";
import { mcp } from "njia/mcp";
import { hub } from "./hub.js";

export const app = hub.use(completion()).use(mcp());
