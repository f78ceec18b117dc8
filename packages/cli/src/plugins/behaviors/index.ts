export { confirmation, requireConfirmation } from "./confirmation.js";
export { type Logger, logging } from "./logging.js";
export { type RetryOptions, retry } from "./retry.js";
export { type Meter, type TelemetryOptions, type Tracer, telemetry } from "./telemetry.js";
export { timeout } from "./timeout.js";
export { type TimingOptions, timing } from "./timing.js";
export { when } from "./when.js";
