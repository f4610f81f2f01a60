import { Check } from "@telefect/client"
import { readWho, type Who } from "../match/people.ts"
import type { Middleware } from "../model/middleware.ts"
import type { Eventually, Reply, RuleInput } from "../model/rule.ts"

/** Answers an update that a middleware has stopped. */
export type OnStopped<More = unknown> = (input: RuleInput<unknown> & More) => Eventually<Reply>

/** Who may use a bot. An update passes if its sender or its chat is listed. */
export interface AllowListOptions {
  readonly users?: ReadonlyArray<Who> | undefined
  readonly chats?: ReadonlyArray<Who> | undefined
  /** Answers everyone else. Default: silence. */
  readonly otherwise?: OnStopped | undefined
}

const listed: Check.Check<ReturnType<typeof readWho>> = (value, key) =>
  value === undefined || (Array.isArray(value) && value.length === 0) ? () => false : readWho(value, key)

/**
 * Middleware that stops every update from anyone who is not listed. An update with neither a sender nor a chat, such as
 * a poll's new count, passes, as do the bot's own events and `inChat`.
 */
export const allowList = (options: AllowListOptions): Middleware => {
  const checks = { users: listed, chats: listed, otherwise: Check.optional<OnStopped>(Check.func) }
  const { users, chats, otherwise } = Check.group(checks)(options, "allowList")
  return (input, next) => {
    const { sender, chat, event } = input.ctx
    return event !== undefined || users(sender) || chats(chat) || (sender === undefined && chat === undefined)
      ? next.effect()
      : otherwise?.(input)
  }
}
