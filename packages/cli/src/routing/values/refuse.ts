/**
 * Refuses a value. The reason ends the message "invalid value 'x' for <y>: …". One that may quote the value comes with
 * a `discreet` form, for secrets.
 */
export function refuse(reason: string, discreet: string = reason): never {
  throw Object.assign(new Error(reason), { discreet });
}
