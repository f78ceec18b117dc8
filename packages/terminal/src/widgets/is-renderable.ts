import type { Renderable } from "./renderable.js";

export function isRenderable(value: unknown): value is Renderable {
  const { measure, render }: Partial<Renderable> = Object(value);
  return typeof measure === "function" && typeof render === "function";
}
