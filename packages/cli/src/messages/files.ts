import { type Speaker, speaker } from "@njia/terminal/text";

/** The types `input` and `output`. */
export const FILES = {
  readOnce: "the standard input can be read only once",
  namesFolder: "expected a file, but this names a folder",
  noStreams: "a tool call has no standard streams; give the path of a file",
  sameOutput: "another output of this command is the same file",
  saveAsUtf8: "Save it as UTF-8, or as UTF-16 with a byte-order mark.",
  notValidText: "{source} is not valid {encoding} in line {line}",
  wideEncoding: "{source} seems to be UTF-32, or UTF-16 without a byte-order mark",
  tooMuchText: "{source} has more than 64 million characters, too many to hold at once",
  cannotRead: "there is no permission to read the file",
  readFailed: "could not read {path}",
  standardInput: "the standard input",
  writeFailed: "could not write {path}",
  alreadyReplaced: "Replaced before that: {paths}.",
  draftKept: "The file may be damaged. Its new content is kept in {path}.",
  noFolder: "its folder does not exist",
  readOnly: "the file system is read-only",
  cannotWrite: "there is no permission to write the file",
  cannotWriteFolder: "there is no permission to write in its folder",
  waitingForInput: "Reading from the terminal. End the input with {key}.",
} as const;

export const filesText: Speaker<typeof FILES> = speaker("files", FILES);
