import { type FieldDescriptor, type TypeDescriptor, type TypeName, TYPES } from "@telefect/api/table"
import * as Predicate from "effect/Predicate"
import { asEnforced } from "./leniency.ts"
import { breachOf, parseModeField } from "./limits.ts"
import { sampleOf } from "./sample.ts"

type Sent = Record<string, unknown>
type Fields = Readonly<Record<string, FieldDescriptor>>

/** Collects what is wrong, in the words of Telegram's own parser. */
export type Faults = Array<string>

const JSON_NAMES = { string: "String", file: "String", integer: "Number", float: "Number", boolean: "Boolean" }

/** The alternatives of a type, with every union opened. */
const membersOf = (type: TypeDescriptor): ReadonlyArray<TypeDescriptor> => {
  const definition = type.kind === "named" ? TYPES[type.name] : type
  if (definition.kind === "union") return definition.members.flatMap(membersOf)
  // A keyboard's button may be its bare label.
  if (type.kind === "named" && type.name === "KeyboardButton") return [type, { kind: "string" }]
  return [definition.kind === "file" ? definition : type]
}

const fieldsOf = (type: TypeDescriptor): Fields => {
  const definition = type.kind === "named" ? TYPES[type.name] : undefined
  return definition?.kind === "object" ? definition.fields : {}
}

/** Telegram reads a number as a string and digits as a number, but nothing else as a boolean. */
const hasShape = ({ kind }: TypeDescriptor, value: unknown): boolean => {
  const is_scalar = typeof value === "string" || typeof value === "number"
  if (kind === "integer") return is_scalar && /^-?\d+$/.test(String(value))
  if (kind === "float") return is_scalar && value !== "" && Number.isFinite(Number(value))
  if (kind === "boolean") return typeof value === "boolean"
  if (kind === "array") return Array.isArray(value)
  return kind === "named" ? Predicate.isObject(value) : is_scalar
}

const jsonName = ({ kind }: TypeDescriptor): string =>
  kind === "array" ? "Array" : kind === "named" || kind === "union" ? "Object" : JSON_NAMES[kind]

/** The field whose one fixed value marks a member of a union, and that value. */
const tagOf = (type: TypeDescriptor): readonly [field: string, value: string] | undefined => {
  for (const [name, { type: field, required }] of Object.entries(fieldsOf(type))) {
    if (required && field.kind === "string" && field.values?.length === 1) return [name, field.values[0]!]
  }
  return undefined
}

/** Of members that no tag tells apart, the one with the most of its required fields present, then the fewest absent. */
const closest = (members: ReadonlyArray<TypeDescriptor>, sent: Sent): TypeDescriptor | undefined => {
  const score = (member: TypeDescriptor): number =>
    Object.entries(fieldsOf(member)).reduce(
      (sum, [name, { required }]) => sum + (!required ? 0 : name in sent ? 100 : -1),
      0
    )
  return members.length < 2 ? members[0] : members.toSorted((a, b) => score(b) - score(a))[0]
}

const checkObject = (name: TypeName, fields: Fields, sent: Sent, faults: Faults): Sent => {
  for (const [key, documented] of Object.entries(fields)) {
    const field = asEnforced(name, key, documented)
    // An absent flag is false, whatever the page says.
    if (field === undefined || (!(key in sent) && (!field.required || field.type.kind === "boolean"))) continue
    const mode_field = field.limit && parseModeField(fields, key)
    const mode = mode_field && (Predicate.isString(sent[mode_field]) ? sent[mode_field] : "")
    if (!(key in sent)) faults.push(`can't parse ${name}: Can't find field "${key}"`)
    sent[key] =
      key in sent
        ? checkField(field, sent[key], `can't parse ${name}: Field "${key}"`, mode, faults)
        : sampleOf(field.type, field.limit)
  }
  return sent
}

const checkMember = (
  type: TypeDescriptor,
  members: ReadonlyArray<TypeDescriptor>,
  sent: Sent,
  subject: string,
  faults: Faults
): unknown => {
  const tagged = (member: TypeDescriptor): boolean => {
    const tag = tagOf(member)
    return tag === undefined || sent[tag[0]] === tag[1]
  }
  const member = closest(members.filter(tagged), sent)
  if (member?.kind === "named") return checkObject(member.name, fieldsOf(member), sent, faults)
  const [tag] = tagOf(members[0]!)!
  const owner = type.kind === "named" ? `can't parse ${type.name}:` : `${subject} is invalid:`
  faults.push(
    tag in sent ? `${owner} ${tag} ${JSON.stringify(sent[tag])} is unsupported` : `${owner} Can't find field "${tag}"`
  )
  return sampleOf(type)
}

const checkValue = (type: TypeDescriptor, value: unknown, subject: string, faults: Faults): unknown => {
  const members = membersOf(type)
  const fitting = members.filter((member) => hasShape(member, value))
  const [first] = fitting
  if (first === undefined) {
    faults.push(`${subject} must be of type ${[...new Set(members.map(jsonName))].join(" or ")}`)
    return sampleOf(type)
  }
  if (first.kind === "named") return checkMember(type, fitting, value as Sent, subject, faults)
  if (first.kind !== "array") return value
  const item_subject = subject.endsWith(" item") ? subject : `${subject} item`
  return (value as Array<unknown>).map((item) => checkValue(first.items, item, item_subject, faults))
}

/**
 * Checks a JSON value against its field. Gives it back mended, with a sample in place of each faulty part, and may
 * change it in place. Its depth is bounded by `parseJson`.
 */
export const checkField = (
  field: FieldDescriptor,
  value: unknown,
  subject: string,
  parse_mode: string | undefined,
  faults: Faults
): unknown => {
  const known_faults = faults.length
  const checked = checkValue(field.type, value, subject, faults)
  const breach = faults.length === known_faults ? breachOf(field, checked, parse_mode) : undefined
  if (breach === undefined) return checked
  faults.push(`${subject} ${breach}`)
  return sampleOf(field.type, field.limit)
}
