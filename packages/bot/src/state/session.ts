import { Check, ConfigError } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { type AnySchema, checkSchema } from "../model/schema.ts"
import type { Mutable, Session, SessionOptions, SessionPlan } from "../model/session.ts"
import { codecFor } from "./codec.ts"

/** Checks the name of a session or an event, under which it is stored. */
export const storedName: Check.Check<string> = Check.when(
  'up to 64 Latin letters, digits, "_", "-" or "."',
  (value) => typeof value === "string" && /^[\w.-]{1,64}$/.test(value)
)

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
    initial: Check.func as Check.Check<() => object>,
    schema: Check.optional(checkSchema),
    scope: Check.optional(Check.oneOf("chat", "user", "user_in_chat", "topic")),
    key: Check.optional(Check.func as Check.Check<SessionPlan["key"]>),
    ttl: Check.optional(Check.duration),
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
    Check.func(migrate, `${at}.migrations[${version}]`)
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
