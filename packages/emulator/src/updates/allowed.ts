import { UPDATE_KINDS, type UpdateKind } from "@telefect/api"
import * as Predicate from "effect/Predicate"

const OPT_IN: ReadonlySet<string> = new Set(["chat_member", "message_reaction", "message_reaction_count"])
const KNOWN: ReadonlySet<string> = new Set(UPDATE_KINDS)

/** The kinds of update that a bot asked for. Undefined is Telegram's default. */
export type AllowedUpdates = ReadonlyArray<UpdateKind> | undefined

/** The setting after a call that passed `sent`. It is sticky: anything but a list of strings leaves it alone. */
export const nextAllowed = (current: AllowedUpdates, sent: unknown): AllowedUpdates => {
  if (!Array.isArray(sent) || !sent.every(Predicate.isString)) return current
  const names = new Set(sent.map((name) => name.toLowerCase()))
  const kinds = UPDATE_KINDS.filter((kind) => names.has(kind))
  return kinds.length === 0 ? undefined : kinds
}

/** A kind that we do not know always passes: it stands for whatever Telegram adds next. */
export const isAllowed = (allowed: AllowedUpdates, kind: string): boolean =>
  !KNOWN.has(kind) || (allowed === undefined ? !OPT_IN.has(kind) : allowed.includes(kind as UpdateKind))
