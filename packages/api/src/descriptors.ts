import type { TypeName } from "./generated/type-names.ts"

/**
 * The type of a value. `values` lists every accepted value, where Telegram does, and `alias` names the TypeScript type
 * of such a list. `named` refers to an entry of `TYPES`; `file` is an upload.
 */
export type TypeDescriptor =
  | { readonly kind: "string"; readonly values?: ReadonlyArray<string>; readonly alias?: "ParseMode" | "UpdateKind" }
  | { readonly kind: "integer"; readonly values?: ReadonlyArray<number> }
  | { readonly kind: "boolean"; readonly values?: ReadonlyArray<boolean> }
  | { readonly kind: "float" }
  | { readonly kind: "file" }
  | { readonly kind: "named"; readonly name: TypeName }
  | { readonly kind: "array"; readonly items: TypeDescriptor }
  | { readonly kind: "union"; readonly members: ReadonlyArray<TypeDescriptor> }

/** Inclusive bounds on a string's length (`characters`, `bytes`), an array's size (`items`) or a number (`value`). */
export interface Limit {
  readonly unit: "characters" | "bytes" | "items" | "value"
  readonly min: number
  readonly max: number
  /** The length is measured once `parse_mode` has removed the markup. */
  readonly after_entities_parsing?: true
  /** Numbers outside the bounds that have a meaning of their own, such as "for ever". */
  readonly also?: ReadonlyArray<number>
}

/** A parameter of a method, or a field of an object. */
export interface FieldDescriptor {
  readonly type: TypeDescriptor
  readonly required: boolean
  /** The field itself may hold an upload. In a nested object, that is an `attach://` string on the wire. */
  readonly takes_file?: true
  readonly limit?: Limit
  /** What Telegram assumes when the field is left out, where that is one plain value. */
  readonly default?: string | number | boolean
}

/** A method: an entry of `METHODS`. */
export interface MethodDescriptor {
  /** The name in the request's URL, such as `"sendMessage"`. */
  readonly wire_name: string
  readonly params: Readonly<Record<string, FieldDescriptor>>
  readonly result: TypeDescriptor
}

/**
 * A type: an entry of `TYPES`. A union's `discriminator` is the field that has one fixed value in each of its objects.
 * Members may share a value, as cached and linked inline results do; their required fields then tell them apart.
 */
export type TypeDefinition =
  | { readonly kind: "object"; readonly fields: Readonly<Record<string, FieldDescriptor>> }
  | { readonly kind: "union"; readonly members: ReadonlyArray<TypeDescriptor>; readonly discriminator?: string }
  | { readonly kind: "file" }
