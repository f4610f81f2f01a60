import type { UpdateKind } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { BotEvent } from "../events/event.ts"
import { checkKind, helpersFor } from "../rules/helpers.ts"
import { checkRules, checkUsable } from "../rules/rulebook.ts"
import type { Bot } from "./bot.ts"
import { launchFrom, layerFrom } from "./run.ts"
import { webhookFrom } from "./webhook-handler.ts"

/**
 * Begins a bot.
 *
 * ```ts
 * const bot = createBot().onMessage(({ command, text }) => [
 *   command("/start", ({ ctx }) => ctx.reply("Hello")),
 *   text(({ update, ctx }) => ctx.reply(update.text))
 * ])
 * await bot.run({ bot_token })
 * ```
 */
export const createBot = (): Bot => {
  const handlers = { use: [] as Array<unknown>, filter: [] as Array<unknown> }
  const on = (kind: UpdateKind, rules: unknown): object => {
    const key = `on_${checkKind(kind, "The kind given to on()")}`
    const list: unknown = typeof rules === "function" ? rules(helpersFor(kind)) : rules
    if (!Array.isArray(list)) {
      throw Check.refuse(`The rules for ${kind}`, "a list, as in ({ text }) => [text(handler)]", list)
    }
    checkRules(list, key)
    handlers.use.push({ [key]: [...list] })
    return bot
  }
  const bot = {
    handlers,
    on,
    use: (...parts: Array<unknown>): object => {
      for (const part of parts) checkUsable(part, "What use() takes")
      handlers.use.push(...parts)
      return bot
    },
    filter: (test: unknown): object => {
      handlers.filter.push(Check.when("a function of an update", Predicate.isFunction)(test, "What filter() takes"))
      return bot
    },
    onEvent: (given: unknown, handle: never): object => {
      const isEvent = (value: unknown): boolean => Predicate.hasProperty(value, "~codec")
      const event = Check.when<BotEvent<unknown>>('what event("name") gives', isEvent)(
        given,
        "The first argument of onEvent()"
      )
      handlers.use.push({ on_event: event.rule(handle) })
      return bot
    },
    onMessage: (rules: unknown) => on("message", rules),
    onEditedMessage: (rules: unknown) => on("edited_message", rules),
    onChannelPost: (rules: unknown) => on("channel_post", rules),
    onEditedChannelPost: (rules: unknown) => on("edited_channel_post", rules),
    onCallbackQuery: (rules: unknown) => on("callback_query", rules),
    onInlineQuery: (rules: unknown) => on("inline_query", rules),
    run: (settings: unknown) => Effect.runPromise(launchFrom("promise", settings, handlers)),
    launch: (settings: unknown) => launchFrom("effect", settings, handlers),
    layer: (settings: unknown) => layerFrom(settings, handlers),
    webhook: (settings: unknown) => webhookFrom(settings, handlers)
  } satisfies Record<Exclude<keyof Bot, "~services">, unknown>
  // The services that the rules need are tracked by the types alone.
  return bot as unknown as Bot
}
