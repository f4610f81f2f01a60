/** The type of a value on the wire. `values` lists every accepted value, where the page does. */
export type TypeRef =
  | { readonly kind: "string"; readonly values?: ReadonlyArray<string>; readonly alias?: "ParseMode" | "UpdateKind" }
  | { readonly kind: "integer"; readonly values?: ReadonlyArray<number> }
  | { readonly kind: "boolean"; readonly values?: ReadonlyArray<boolean> }
  | { readonly kind: "float" }
  | { readonly kind: "file" }
  | { readonly kind: "named"; readonly name: string }
  | { readonly kind: "array"; readonly items: TypeRef }
  | { readonly kind: "union"; readonly members: ReadonlyArray<TypeRef> }

/** Inclusive bounds on a string's length, an array's size or a number. */
export interface Limit {
  readonly unit: "characters" | "bytes" | "items" | "value"
  readonly min: number
  readonly max: number
  readonly after_entities_parsing?: true
  /** Numbers outside the bounds that have a meaning of their own. */
  readonly also?: ReadonlyArray<number>
}

/** A field of an object, or a parameter of a method. */
export interface Field {
  readonly type: TypeRef
  readonly required: boolean
  readonly takes_file?: true
  readonly limit?: Limit
  readonly default?: string | number | boolean
}

/** Fields by name, in the page's order. */
export type Fields = Readonly<Record<string, Field>>

/** A type of the Bot API. `file` is InputFile, which has no JSON form. */
export type TypeSpec =
  | { readonly kind: "object"; readonly fields: Fields }
  | { readonly kind: "union"; readonly members: ReadonlyArray<TypeRef>; readonly discriminator?: string }
  | { readonly kind: "file" }

/** A method of the Bot API. */
export interface MethodSpec {
  readonly wire_name: string
  readonly params: Fields
  readonly result: TypeRef
}

/** The facts on Telegram's page, and none of its prose. Methods are keyed by their snake_case names. */
export interface Spec {
  readonly version: string
  readonly parse_modes: ReadonlyArray<string>
  readonly update_kinds: ReadonlyArray<string>
  readonly types: Readonly<Record<string, TypeSpec>>
  readonly methods: Readonly<Record<string, MethodSpec>>
}

/** The official page. Each type and method has an anchor there: its name in lower case. */
export const API_PAGE = "https://core.telegram.org/bots/api"

/** The names of the types that a type refers to directly. */
export function namesIn(type: TypeRef): Array<string> {
  switch (type.kind) {
    case "named":
      return [type.name]
    case "array":
      return namesIn(type.items)
    case "union":
      return type.members.flatMap(namesIn)
    default:
      return []
  }
}

/** The names of the types that a definition refers to directly. */
export function dependenciesOf(type: TypeSpec | undefined): Array<string> {
  if (type?.kind === "object") return Object.values(type.fields).flatMap((field) => namesIn(field.type))
  return type?.kind === "union" ? type.members.flatMap(namesIn) : []
}

/** The fields of the named object; none if the name is not an object's. */
export function fieldsOf(types: Spec["types"], name: string): Fields {
  const type = types[name]
  return type?.kind === "object" ? type.fields : {}
}

/** Whether a field is required and can hold one value only, so that it tells union members apart. */
export function isTag(field: Field | undefined): boolean {
  return field?.required === true && "values" in field.type && field.type.values?.length === 1
}
