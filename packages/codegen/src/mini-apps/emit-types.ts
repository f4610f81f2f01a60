import { docComment, fieldFacts } from "../emit/doc-comment.ts"
import { block, literal } from "../emit/module.ts"
import { CodegenError } from "../error.ts"
import {
  type Definition,
  EVENTS_ANCHOR,
  type Field,
  type Fields,
  type Method,
  MINI_APPS_PAGE,
  type MiniAppSpec,
  type Type
} from "./spec.ts"
import { typesWithin } from "./types.ts"

/** Names that the generated module uses for something else. */
const RESERVED = ["Array", "ReadonlyArray", "Record", "Partial", "EventType", "EventHandlers"]

/** The declarations of every object and event. */
export function emitTypes({ types, events }: MiniAppSpec): Array<string> {
  const clash = RESERVED.find((name) => Object.hasOwn(types, name))
  if (clash !== undefined) {
    throw new CodegenError(
      `${clash}: the generated module already uses this name. Rename ours, in mini-apps/emit-types.ts.`
    )
  }
  const handlers = Object.entries(events).map(([name, { payload, since }]) => {
    const event = payload === undefined ? "" : `, event: ${typeText(payload, false)}`
    return `${memberDoc([], since, EVENTS_ANCHOR)}\n${name}: (this: WebApp${event}) => void`
  })
  return [
    ...Object.entries(types).map(([name, definition]) => interfaceText(name, definition)),
    `${docComment("The handler of each event.", see(EVENTS_ANCHOR))}\n${block("export interface EventHandlers {", handlers, "}")}`,
    `${docComment("The name of an event.", see(EVENTS_ANCHOR))}\nexport type EventType = keyof EventHandlers`
  ]
}

function interfaceText(name: string, { anchor, fields, methods }: Definition): string {
  const members = [
    ...Object.entries(fields).map(
      ([key, field]) => `${memberDoc(factsOf(field), field.since, anchor)}\n${fieldText(key, field, true)}`
    ),
    ...Object.entries(methods).map(
      ([key, method]) => `${memberDoc([], method.since, anchor)}\n${methodText(key, method)}`
    )
  ]
  return `${docComment(see(anchor))}\n${block(`export interface ${name} {`, members, "}")}`
}

function see(anchor: string): string {
  return `@see ${MINI_APPS_PAGE}#${anchor}`
}

function memberDoc(facts: ReadonlyArray<string>, since: string | undefined, anchor: string): string {
  return docComment([...facts, ...(since === undefined ? [] : [`Since Bot API ${since}.`]), see(anchor)].join(" "))
}

function factsOf(field: Field): Array<string> {
  // Of the type, the facts say only whether it is an integer.
  return fieldFacts({ ...field, type: field.type.kind === "integer" ? { kind: "integer" } : { kind: "string" } })
}

function fieldText(name: string, field: Field, sent: boolean): string {
  const type = typeText(field.type, sent)
  return `${field.readonly ? "readonly " : ""}${field.required ? `${name}: ${type}` : `${name}?: ${type} | undefined`}`
}

function methodText(name: string, { params, returns }: Method): string {
  const generic = typesWithin({ kind: "callback", params }).some(({ kind }) => kind === "event_type")
  const result = returns === undefined ? "void" : typeText(returns, false)
  return `${name}${generic ? "<E extends EventType>" : ""}(${parametersText(params, true)}): ${result}`
}

function parametersText(params: Fields, sent: boolean): string {
  return Object.entries(params)
    .map(([name, { type, required }]) => `${name}${required ? "" : "?"}: ${typeText(type, sent)}`)
    .join(", ")
}

/** The arrays in what is `sent` to Telegram are readonly, so that `as const` data is accepted. */
function typeText(type: Type, sent: boolean): string {
  switch (type.kind) {
    case "string":
      // A bare `string` would swallow the listed values, and editors would no longer suggest them.
      return type.values === undefined
        ? "string"
        : [...type.values.map(literal), ...(type.open ? ["(string & {})"] : [])].join(" | ")
    case "boolean":
      return type.values?.join(" | ") ?? "boolean"
    case "integer":
    case "float":
      return "number"
    case "named":
      return type.partial ? `Partial<${type.name}>` : type.name
    case "array":
      return `${sent ? "ReadonlyArray" : "Array"}<${typeText(type.of, sent)}>`
    case "record":
      return `Record<string, ${typeText(type.of, sent)}>`
    case "nullable":
      return `${typeText(type.of, sent)} | null`
    case "union":
      return type.members.map((member) => typeText(member, sent)).join(" | ")
    case "object":
      return `{ ${Object.entries(type.fields)
        .map(([name, field]) => fieldText(name, field, sent))
        .join("; ")} }`
    case "callback":
      return `(${parametersText(type.params, false)}) => ${type.may_return ? `${typeText(type.may_return, true)} | ` : ""}void`
    case "event_type":
      return "E"
    case "event_handler":
      return `EventHandlers[${type.event === undefined ? "E" : literal(type.event)}]`
  }
}
