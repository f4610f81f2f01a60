import { CodegenError } from "../error.ts"
import { fieldsOf, type Spec } from "../spec.ts"
import { docComment } from "./doc-comment.ts"
import { block, literal, moduleText } from "./module.ts"

const DESTINATION_PARAMS = ["chat_id", "message_thread_id", "direct_messages_topic_id", "business_connection_id"]

/** The few small tables that every bot loads. */
export function emitConstants(spec: Spec): string {
  const methods = Object.entries(spec.methods)
  const sends = methods
    .filter(([key]) => key.startsWith("send_"))
    .map(([key, { params }]) => `${key}: ${literal(DESTINATION_PARAMS.filter((name) => name in params))}`)
  const business = methods
    .filter(
      ([key, { params }]) => !key.startsWith("send_") && "chat_id" in params && "business_connection_id" in params
    )
    .map(([key]) => literal(key))
  const required = spec.update_kinds.map((kind) => `${kind}: ${literal(requiredFields(spec, kind))}`)

  const declarations: ReadonlyArray<readonly [doc: string, code: string]> = [
    ["The Bot API release that these types describe.", `const BOT_API_VERSION: string = ${literal(spec.version)}`],
    [
      "Every kind of update.",
      block("const UPDATE_KINDS: ReadonlyArray<UpdateKind> = [", spec.update_kinds.map(literal), "]", ",")
    ],
    [
      "The top-level fields that the payload of each kind of update always has.",
      block("const UPDATE_REQUIRED_FIELDS: Readonly<Record<UpdateKind, ReadonlyArray<string>>> = {", required, "}", ",")
    ],
    [
      "A parameter that says where something is sent.",
      `type DestinationParam = ${DESTINATION_PARAMS.map(literal).join(" | ")}`
    ],
    ["The name of a `send_*` method.", "type SendMethodName = Extract<keyof Methods, `send_${string}`>"],
    [
      "The destination parameters that each `send_*` method accepts.",
      block(
        "const SEND_METHODS: Readonly<Record<SendMethodName, ReadonlyArray<DestinationParam>>> = {",
        sends,
        "}",
        ","
      )
    ],
    [
      "The methods, other than `send_*`, that take both `chat_id` and `business_connection_id`.",
      block("const BUSINESS_METHODS: ReadonlyArray<keyof Methods> = [", business, "]", ",")
    ]
  ]
  return moduleText([
    `import type { Methods, UpdateKind } from "./types.ts"`,
    ...declarations.map(([doc, code]) => `${docComment(doc)}\nexport ${code}`)
  ])
}

function requiredFields(spec: Spec, kind: string): Array<string> {
  const type = fieldsOf(spec.types, "Update")[kind]?.type
  if (type?.kind !== "named" || spec.types[type.name]?.kind !== "object") {
    throw new CodegenError(`Update: ${kind}: its payload is not one object. Teach emit/constants.ts what it requires.`)
  }
  return Object.entries(fieldsOf(spec.types, type.name)).flatMap(([name, field]) => (field.required ? [name] : []))
}
