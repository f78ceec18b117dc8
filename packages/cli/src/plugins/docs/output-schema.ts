import { messageOf, RouteError } from "../../errors.js";
import type { Route } from "../../routing/routes/route.js";
import type { JsonSchema } from "./value-schema.js";

/** Makes Zod describe dates and bigints as the text that they are in JSON. */
const LIBRARY_OPTIONS = {
  unrepresentable: "any",
  override({
    zodSchema,
    jsonSchema,
  }: {
    zodSchema: { _zod: { def: { type: string } } };
    jsonSchema: JsonSchema;
  }): void {
    const { type } = zodSchema._zod.def;
    if (type === "date") Object.assign(jsonSchema, { type: "string", format: "date-time" });
  },
};

/** The JSON Schema of a route's result, if `withOutput` has stated it. */
export function outputSchemaOf({ output, pattern }: Route): JsonSchema | undefined {
  if (!output) return undefined;
  const { jsonSchema }: { jsonSchema?: { output(options: object): JsonSchema } } = Object(output["~standard"]);
  try {
    if (!jsonSchema) throw new Error("it gives no JSON Schema; with Valibot, wrap it in toStandardJsonSchema()");
    const { $schema: _dialect, ...schema } = jsonSchema.output({
      target: "draft-2020-12",
      libraryOptions: LIBRARY_OPTIONS,
    });
    return schema;
  } catch (cause) {
    throw new RouteError(`the output schema of '${pattern}' cannot be described: ${messageOf(cause)}`);
  }
}
