import type { Codec } from "./codec.ts"

interface Primitives {
  string: string
  number: number
  integer: number
  boolean: boolean
}

type Choice = string | number | boolean | null | undefined

/** A type, which a `?` makes optional, or a list of the values allowed. */
export type PlainField = keyof Primitives | `${keyof Primitives}?` | ReadonlyArray<Choice>

/** The part of an Effect Schema that is used. */
export interface SchemaLike {
  readonly ast: { readonly _tag: string }
  readonly Type: unknown
  readonly "~type.make.in": unknown
  make(input: never): unknown
  makeOption(input: never): { readonly _tag: "None" } | { readonly _tag: "Some"; readonly value: unknown }
}

/** What callback data holds: a plain shape such as `{ id: "integer", size: ["s", "m"] }`, or an Effect Schema. */
export type DataShape = { readonly [field: string]: PlainField } | SchemaLike

type ValueOf<Field> =
  Field extends ReadonlyArray<infer Value>
    ? Value
    : Field extends `${infer Name extends keyof Primitives}?`
      ? Primitives[Name] | undefined
      : Primitives[Field & keyof Primitives]

type Flat<T> = { [K in keyof T]: T[K] }

type PlainData<Shape> = Flat<
  { readonly [K in keyof Shape as undefined extends ValueOf<Shape[K]> ? never : K]: ValueOf<Shape[K]> } & {
    readonly [K in keyof Shape as undefined extends ValueOf<Shape[K]> ? K : never]?: ValueOf<Shape[K]>
  }
>

/** The data that a shape describes, as a handler gets it. */
export type DataOf<Shape extends DataShape> = Shape extends SchemaLike ? Shape["Type"] : PlainData<Shape>

/** The data that a button is made from. For a Schema, that is what its `make` takes. */
export type DataInput<Shape extends DataShape> = Shape extends SchemaLike ? Shape["~type.make.in"] : PlainData<Shape>

/** A shape of either kind, once it is read. */
export interface ReadShape {
  readonly codec: Codec
  /** Gives the value to pack, or throws an error about `subject`. */
  make(input: unknown, subject: string): unknown
  /** Gives the value for a handler, or undefined if the shape's checks refuse what was unpacked. */
  admit(unpacked: unknown): unknown
}
