import type { YieldableError } from "effect/Cause"
import * as Data from "effect/Data"

/** Why data was refused. A `field` is a path, such as `user.id`; an `auth_date` is in Unix seconds. */
export type VerificationErrorReason =
  | { readonly _tag: "Empty" }
  | { readonly _tag: "TooLarge" }
  | { readonly _tag: "Malformed" }
  | { readonly _tag: "DuplicateField"; readonly field: string }
  | { readonly _tag: "MissingField"; readonly field: string }
  | { readonly _tag: "BadSignature" }
  | { readonly _tag: "InvalidField"; readonly field: string }
  | { readonly _tag: "Expired"; readonly auth_date: number }
  | { readonly _tag: "FutureDate"; readonly auth_date: number }

interface Fields {
  readonly reason: VerificationErrorReason
  readonly message: string
}

const Base: new (fields: Fields) => YieldableError & { readonly _tag: "VerificationError" } & Fields =
  /* @__PURE__ */ Data.TaggedError("VerificationError")<Fields>

/** Init data or login data must not be trusted. It holds neither the token nor the data, so it is safe to log. */
export class VerificationError extends Base {}

/** The error for a reason. */
export const refuse = (reason: VerificationErrorReason, message: string): VerificationError =>
  new VerificationError({ reason, message })
