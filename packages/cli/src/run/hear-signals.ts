/** Lets a signal that came during synchronous work be heard. One turn may end before Node polls. */
export async function hearSignals(): Promise<void> {
  await new Promise(setImmediate);
  await new Promise(setImmediate);
}
