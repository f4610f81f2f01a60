import * as Schema from "effect/Schema"

const unknownFields = Schema.Record(Schema.String, Schema.Unknown)

/** A struct that keeps the fields it does not know: Telegram adds fields long before a bot is rebuilt. */
export function openStruct<const Fields extends Schema.Struct.Fields>(
  identifier: string,
  fields: Fields
): Schema.StructWithRest<Schema.Struct<Fields>, readonly [Schema.$Record<Schema.String, Schema.Unknown>]> {
  return Schema.StructWithRest(Schema.Struct(fields), [unknownFields]).annotate({ identifier })
}
