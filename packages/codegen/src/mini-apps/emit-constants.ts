import { docComment } from "../emit/doc-comment.ts"
import { block, literal } from "../emit/module.ts"
import { CodegenError, reading } from "../error.ts"
import type { MiniAppSpec, Type } from "./spec.ts"

/** What verifying init data needs at run time: Telegram's keys, and the kind of each field. */
export function emitConstants({ public_keys, types }: MiniAppSpec): Array<string> {
  const keys = Object.entries(public_keys).map(([name, key]) => `${name}: ${literal(key)}`)
  return [
    `import type { Shape } from "../shape.ts"`,
    `${docComment("The Ed25519 keys that Telegram signs init data with, in hex.")}\n` +
      block("export const INIT_DATA_KEYS = {", keys, "} as const", ","),
    `${docComment("The fields of `WebAppInitData`.")}\n` +
      `export const INIT_DATA_SHAPE: Shape = ${shapeText("WebAppInitData", types, [])}`
  ]
}

function shapeText(name: string, types: MiniAppSpec["types"], outer: ReadonlyArray<string>): string {
  const definition = types[name]
  if (definition === undefined) throw new CodegenError(`${name}: the page does not define it. Check the page.`)
  const kindText = (type: Type): string => {
    if (type.kind === "named" && !outer.includes(type.name)) return shapeText(type.name, types, [...outer, name])
    if (type.kind === "string" || type.kind === "integer" || type.kind === "boolean") return literal(type.kind)
    throw new CodegenError(
      "init data has had no field of this type before. Teach mini-apps/emit-constants.ts and the verifier."
    )
  }
  const entries = Object.entries(definition.fields).map(([key, { type, required }]) =>
    reading(`${name}.${key}`, () => `${key}: { type: ${kindText(type)}, required: ${required} }`)
  )
  return block("{", entries, "}", ",")
}
