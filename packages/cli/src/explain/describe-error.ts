import { messageIn } from "@njia/terminal/text";
import { usageText } from "../messages/usage.js";

export function describeError(error: unknown): string {
  return messageIn(error) || usageText("unknownError");
}
