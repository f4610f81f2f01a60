import type { FieldDescriptor, MethodDescriptor, TypeDescriptor } from "@telefect/api/table"
import { Params, type Upload } from "../../wire/params.ts"
import { checkField, type Faults } from "./check-value.ts"
import { asEnforced } from "./leniency.ts"
import { parseModeField } from "./limits.ts"
import { sampleOf } from "./sample.ts"

/** How a call departs from the spec. */
export interface Departure {
  /** The first thing that is wrong. */
  readonly fault: string
  /** The same call with everything put right. */
  readonly mended: Params
  /** Whether an id is missing. No sample mends that: it would name nothing either. */
  readonly lacks_id: boolean
}

const ATTACH = "attach://"
const SAMPLE_PART = "sample"
const SAMPLE_UPLOAD: Upload = { file_name: "sample", file_content: Uint8Array.of(1) }

const WHEN_MISSING: ReadonlyMap<string, string> = new Map([
  ["chat_id", "chat_id is empty"],
  ["user_id", "invalid user_id specified"],
  ["message_id", "message identifier is not specified"],
  ["text", "message text is empty"]
])

const isJson = (type: TypeDescriptor): boolean =>
  type.kind === "union" ? type.members.every(isJson) : type.kind === "array" || type.kind === "named"

const hasFile = (params: Params, name: string, { type }: FieldDescriptor): boolean => {
  const sent = params.raw(name)
  if (sent.startsWith(ATTACH)) return params.uploads.has(sent.slice(ATTACH.length))
  return params.uploads.has(name) || (sent !== "" && type.kind !== "file")
}

/** Gives what would mend the parameter, which matters only if it has added to the faults. */
const checkParam = (
  method: MethodDescriptor,
  params: Params,
  name: string,
  field: FieldDescriptor,
  faults: Faults
): unknown => {
  const { type, required } = field
  const fault = (text: string): unknown => (faults.push(text), sampleOf(type, field.limit))
  if (field.takes_file && !isJson(type)) {
    if (required && !hasFile(params, name, field))
      faults.push(`there is no ${name.replaceAll("_", " ")} in the request`)
    return ATTACH + SAMPLE_PART
  }
  if (!params.has(name)) return fault(WHEN_MISSING.get(name) ?? `parameter "${name}" is required`)
  if (type.kind === "boolean") return undefined

  const subject = `parameter "${name}"`
  if (isJson(type)) {
    const value = params.json(name)
    if (name.endsWith("entities") && !Array.isArray(value)) return undefined
    if (value !== undefined) return checkField(field, value, subject, undefined, faults)
    return fault(
      `can't parse ${name === "reply_markup" ? "reply keyboard markup" : name.replaceAll("_", " ")} JSON object`
    )
  }
  // Whatever does not start like a number is read as 0, which for an optional parameter means that it is absent.
  const sent = params.raw(name)
  const number = type.kind === "integer" || type.kind === "float" ? Number.parseFloat(sent) : undefined
  if (number !== undefined && !Number.isFinite(number) && !required) return undefined
  const value = number === undefined ? sent : type.kind === "integer" ? Math.trunc(number) : number
  const mode_field = field.limit && parseModeField(method.params, name)
  return checkField(field, value, subject, mode_field && params.raw(mode_field), faults)
}

/** Holds a call to the generated spec, as far as the real server would. Undefined if nothing is wrong. */
export const checkParams = (method: MethodDescriptor, params: Params): Departure | undefined => {
  const faults: Faults = []
  const mends: Array<[string, string]> = []
  for (const name in method.params) {
    const documented = method.params[name]!
    const is_given = params.has(name)
    const field = is_given || documented.required ? asEnforced(method.wire_name, name, documented) : undefined
    if (field === undefined || !(is_given || field.required)) continue
    const known_faults = faults.length
    const mended = checkParam(method, params, name, field, faults)
    if (faults.length > known_faults) mends.push([name, typeof mended === "string" ? mended : JSON.stringify(mended)])
  }
  const [fault] = faults
  if (fault === undefined) return undefined
  const mended = new Params(
    new Map([...params.fields, ...mends]),
    new Map([...params.uploads, [SAMPLE_PART, SAMPLE_UPLOAD]])
  )
  return { fault, mended, lacks_id: mends.some(([name]) => name.endsWith("_id") && !params.has(name)) }
}
