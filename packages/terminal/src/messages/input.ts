import { type Speaker, speaker } from "./speaker.js";

/** Reading input. */
export const INPUT = {
  lineTooLong: "a line of the input is longer than {limit} characters",
} as const;

export const inputText: Speaker<typeof INPUT> = speaker("input", INPUT);
