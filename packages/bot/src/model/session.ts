import type * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import type { Ctx } from "./ctx.ts"
import type { AnySchema } from "./schema.ts"

/** Turns values into the JSON that a store keeps, and back. Either way it fails with an Error that says what is wrong. */
export interface Codec<A> {
  encode(value: A): Effect.Effect<string, unknown>
  decode(json: unknown): Effect.Effect<A, unknown>
}

/** Who shares one value of a session. */
export type SessionScope = "chat" | "user" | "user_in_chat" | "topic"

/** A value that can be changed in place, at any depth, as a session's is. */
export type Mutable<A> = A extends Date | Uint8Array | ((...args: never) => unknown)
  ? A
  : A extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Mutable<Value>>
    : A extends ReadonlySet<infer Item>
      ? Set<Item>
      : A extends object
        ? { -readonly [Key in keyof A]: Mutable<A[Key]> }
        : A

/** How a session is kept. */
export interface SessionOptions<A> {
  /** Makes the value for someone who has none. It must be an object or a list, since it is changed in place. */
  readonly initial: () => A
  /** Checks the value on its way in and out. With an Effect Schema, dates and the like round-trip. */
  readonly schema?: AnySchema<A> | undefined
  /** Default: `"chat"`. For an update with no chat, that is its user's private chat. */
  readonly scope?: SessionScope | undefined
  /** A key of your own, in place of a scope. */
  readonly key?: ((ctx: Ctx) => string | number | undefined) | undefined
  /** A value that has not changed for this long is deleted. */
  readonly ttl?: Duration.Input | undefined
  /** Raise it when the shape changes. Default: 1. */
  readonly version?: number | undefined
  /** For each version, the function that makes its stored JSON from that of the version before. */
  readonly migrations?: Readonly<Record<number, (old: never) => unknown>> | undefined
}

/** A session's options, checked. */
export interface SessionPlan {
  readonly initial: () => object
  readonly codec: Codec<object>
  readonly scope: SessionScope
  readonly key: SessionOptions<object>["key"]
  readonly ttl: number | undefined
  readonly version: number
  readonly migrations: Readonly<Record<number, (old: unknown) => unknown>>
}

/** State that a bot keeps between turns. Fetch it with `ctx.session`. */
export interface Session<in out A> {
  readonly name: string
  /** Only a carrier of the type: it is never set. */
  readonly "~value"?: A
  readonly "~plan": SessionPlan
}

/** A session's value cannot be read or saved. What is stored stays as it was. */
export class SessionError extends Error {
  readonly _tag = "SessionError"
  override readonly name = "SessionError"
  /** The session's name. */
  readonly session: string

  constructor(session: string, message: string, cause: unknown) {
    super(message, { cause })
    this.session = session
  }
}
