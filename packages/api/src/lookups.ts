import type { Methods, Update, UpdateKind } from "./generated/types.ts"

/** The snake_case name of a method, such as `"send_message"`. */
export type MethodName = keyof Methods

/** The parameters of a method. */
export type MethodParams<M extends MethodName> = Methods[M]["params"]

/** What a method gives when it succeeds. */
export type MethodResult<M extends MethodName> = Methods[M]["result"]

/** What an update of some kind carries: `UpdatePayload<"edited_message">` is `Message`. */
export type UpdatePayload<K extends UpdateKind> = NonNullable<Update[K]>
