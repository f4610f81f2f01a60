import { METHODS, type MethodDescriptor, type TypeDescriptor } from "@telefect/api/table"
import { type Params, parseJson } from "../wire/params.ts"

const BY_LOWER_CASE: ReadonlyMap<string, MethodDescriptor> = new Map(
  Object.values(METHODS).map((method) => [method.wire_name.toLowerCase(), method])
)

export const descriptorOf = (method: string): MethodDescriptor | undefined => BY_LOWER_CASE.get(method.toLowerCase())

/** A method's name as the docs spell it. One that they do not have stays as it is. */
export const documentedName = (sent: string): string => descriptorOf(sent)?.wire_name ?? sent

const isText = (type: TypeDescriptor): boolean =>
  type.kind === "union" ? type.members.every(isText) : type.kind === "string" || type.kind === "file"

/**
 * Parameters as a test wants to compare them, the same whichever kind of body brought them. A documented string stays a
 * string even if it looks like a number; anything else is read as JSON where it can be.
 */
export const decodeParams = (method: string, { fields, uploads }: Params): Record<string, unknown> => {
  const documented = descriptorOf(method)?.params ?? {}
  const decoded = Array.from(fields, ([name, text]) => {
    const type = Object.hasOwn(documented, name) ? documented[name]?.type : undefined
    return [name, type !== undefined && isText(type) ? text : (parseJson(text) ?? text)] as const
  })
  return Object.fromEntries([...uploads, ...decoded])
}
