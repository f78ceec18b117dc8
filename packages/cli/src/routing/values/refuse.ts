/** Refuses a value. The reason ends the message "invalid value 'x' for <y>: …". */
export function refuse(reason: string): never {
  throw new Error(reason);
}
