import * as Effect from "effect/Effect"
import type { Ctx } from "../model/ctx.ts"
import { settle } from "../model/eventually.ts"
import { type BotResponse, isResponse } from "../model/response.ts"
import type { Reply } from "../model/rule.ts"
import { currentWork } from "../model/work.ts"

/** A derived response, with each of those that it comes to changed. */
export const eachOf = (
  response: BotResponse & { readonly kind: "derived" },
  change: (ctx: Ctx, response: BotResponse) => BotResponse
): BotResponse => {
  const each = (ctx: Ctx, reply: Reply): Reply =>
    isResponse(reply) ? change(ctx, reply) : Array.isArray(reply) ? reply.map((item) => each(ctx, item)) : undefined
  const derive = (ctx: Ctx) => Effect.map(settle(response.derive(ctx)), (reply) => each(ctx, reply as Reply))
  return { ...response, derive }
}

/**
 * The same response, but it is sent again if the answer is lost, so that it may arrive twice. Use it where a gap is worse
 * than a copy.
 *
 * ```ts
 * createBot().onMessage(({ command }) => [command("/code", ({ ctx }) => atLeastOnce(ctx.reply("Your code is 4711")))])
 * ```
 */
export const atLeastOnce = <Result>(response: BotResponse<Result>): BotResponse<Result> => {
  if (!isResponse(response) || response.kind === "performed") {
    throw new TypeError(
      "atLeastOnce takes one response that sends something, as in atLeastOnce(ctx.reply(text)). For a stream, set retry: { outcome_unknown: true } on the bot."
    )
  }
  const { kind } = response
  if (kind !== "send" && kind !== "call" && kind !== "derived") return response
  const changed =
    kind === "derived" ? eachOf(response, (_, each) => atLeastOnce(each)) : { ...response, at_least_once: true }
  // The turn now looks out for the new one.
  const built = currentWork()?.built ?? []
  if (built.includes(response)) built[built.indexOf(response)] = changed as BotResponse
  return changed as BotResponse<Result>
}
