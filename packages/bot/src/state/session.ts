import { Check, ConfigError } from "@telefect/client"
import type * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import type { Ctx } from "../ctx.ts"
import { type AnySchema, checkSchema } from "../schema.ts"
import { type Codec, codecFor } from "./codec.ts"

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

/** Checks the name of a session or an event, under which it is stored. */
export const storedName: Check.Check<string> = Check.when(
  'up to 64 Latin letters, digits, "_", "-" or "."',
  (value) => typeof value === "string" && /^[\w.-]{1,64}$/.test(value)
)

const aFunction = Check.when<never>("a function", Predicate.isFunction)

/**
 * Declares state. It is loaded when a turn first asks for it, and saved with that turn if it has changed.
 *
 * ```ts
 * const Visits = session("visits", { initial: () => ({ count: 0 }) })
 * const visits = await ctx.session(Visits)
 * visits.count++
 * ```
 */
export const session = <A extends object>(name: string, options: SessionOptions<A>): Session<Mutable<A>> => {
  const at = `session("${storedName(name, "The name of a session")}")`
  const { schema, scope, migrations, ...rest } = Check.group({
    initial: aFunction as Check.Check<() => object>,
    schema: Check.orElse(checkSchema, undefined),
    scope: Check.orElse(Check.oneOf("chat", "user", "user_in_chat", "topic"), undefined),
    key: Check.orElse(aFunction as Check.Check<SessionPlan["key"]>, undefined),
    ttl: Check.orElse(Check.duration, undefined),
    version: Check.orElse(Check.integer(1, 1_000_000), 1),
    migrations: Check.orElse(
      Check.when<SessionPlan["migrations"]>("an object of functions, by version", Predicate.isObject),
      {}
    )
  })(options, at)
  if (scope !== undefined && rest.key !== undefined) {
    throw new ConfigError({ key: `${at}.key`, message: `${at} has both scope and key. Keep one of the two.` })
  }
  for (const [version, migrate] of Object.entries(migrations)) {
    aFunction(migrate, `${at}.migrations[${version}]`)
    if (!(Number(version) >= 2 && Number(version) <= rest.version)) {
      const message = `${at} has a migration to version ${version}, but its version is ${rest.version}. Number each by the version that it makes, from 2 on, and set version to the last.`
      throw new ConfigError({ key: `${at}.migrations`, message })
    }
  }
  return {
    name,
    "~plan": { ...rest, migrations, scope: scope ?? "chat", codec: codecFor(schema as AnySchema<object> | undefined) }
  }
}
