import type { FieldDescriptor, Limit, TypeDescriptor } from "@telefect/api/table"
import { readFormatted } from "../../sending/text.ts"
import { Params } from "../../wire/params.ts"
import { Refusal } from "../../wire/refusal.ts"
import { utf8Length } from "../../wire/utf8.ts"

/** Markup does not count towards a limit. Markup that does not parse is left for the method to refuse. */
const visibleText = (text: string, parse_mode: string): string => {
  const params = new Params(new Map(Object.entries({ text, parse_mode })), new Map())
  try {
    return readFormatted(params, { text: "text", parse_mode: "parse_mode", entities: "entities" }).text
  } catch (error) {
    if (error instanceof Refusal) return text
    throw error
  }
}

const measure = ({ unit, max }: Limit, value: unknown, parse_mode: string | undefined): number => {
  if (Array.isArray(value)) return value.length
  if (unit === "value") return Number(value)
  const text = String(value)
  if (unit === "bytes") return utf8Length(text)
  if (text.length <= max) return text.length
  return Array.from(parse_mode === undefined ? text : visibleText(text, parse_mode)).length
}

const isListed = (type: TypeDescriptor, value: unknown): boolean => {
  if (type.kind === "integer") return type.values?.includes(Number(value)) ?? true
  if (type.kind !== "string" || type.values === undefined) return true
  const sent = String(value).toLowerCase()
  return (type.alias === "ParseMode" && sent === "none") || type.values.some((known) => known.toLowerCase() === sent)
}

/**
 * How a value of the right shape breaks its documented bounds, if it does: "must have 1-12 items, not 13".
 * `parse_mode` is given for text that may be formatted.
 */
export const breachOf = (
  { type, limit, required }: FieldDescriptor,
  value: unknown,
  parse_mode: string | undefined
): string | undefined => {
  const is_unset = value === "" || ((type.kind === "integer" || type.kind === "float") && Number(value) === 0)
  if (is_unset && !required) return undefined
  if (!isListed(type, value)) return `has the unsupported value ${JSON.stringify(value)}`
  if (limit === undefined) return undefined
  const { unit, min, max, also } = limit
  const size = measure(limit, value, parse_mode)
  if ((size >= min && size <= max) || also?.includes(size)) return undefined
  return unit === "value"
    ? `must be from ${min} to ${max}, not ${size}`
    : `must have ${min}-${max} ${unit}, not ${size}`
}

/** The name of the field that says how another is formatted, if there is one. */
export const parseModeField = (fields: Readonly<Record<string, FieldDescriptor>>, name: string): string | undefined =>
  [`${name}_parse_mode`, ...(/text|caption|title/.test(name) ? ["parse_mode"] : [])].find((known) => known in fields)
