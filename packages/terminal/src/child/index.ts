// What `njia/exec` builds on. None of it is part of the published interface.

export type { Device } from "../device/device.js";
export { deviceOf } from "../terminal/device-of.js";
export { type Ending, programOf, type Reader, type Readers } from "./request.js";
export { runChild } from "./run-child.js";
export { showOutput } from "./show-output.js";
