import type { Store } from "@telefect/bot"
import type { Stage } from "@telefect/stage"
import * as Effect from "effect/Effect"
import type { HttpAnswer, HttpRequest } from "./messages.ts"

/** A bot's line to a Telegram, real or emulated, and the store that goes with it. */
export interface Line {
  readonly bot_id: number
  readonly store: Store
  request(request: HttpRequest, signal: AbortSignal): Promise<HttpAnswer>
}

/** What a sandbox has for a token. It is good for nothing outside this page. */
export const standInToken = (bot_id: number): string => `${bot_id}:playground`

/** A request's path, or undefined if its target is neither a method nor a file. */
export const pathOf = ({ target, is_file }: HttpRequest, token: string): string | undefined => {
  if (!is_file) return /^\w+(\?[^#]*)?$/.test(target) ? `/bot${token}/${target}` : undefined
  const is_plain = target.split("/").every((part) => /^[\w%.~!*'()-]+$/.test(part) && !/^(\.|%2e)+$/i.test(part))
  return is_plain ? `/file/bot${token}/${target}` : undefined
}

export const NOT_FOUND: HttpAnswer = {
  status: 404,
  body: new TextEncoder().encode('{"ok":false,"error_code":404,"description":"Not Found"}')
}

/** The line to a stage's emulator. */
export const emulatedLine = ({ telegram, store }: Stage): Line => ({
  bot_id: telegram.bot.me.id,
  store,
  request: async (request, signal) => {
    const url = pathOf(request, telegram.bot.token)
    if (url === undefined) return NOT_FOUND
    const { method, content_type, body } = request
    const headers = content_type === "" ? {} : { "content-type": content_type }
    const answer = Effect.match(telegram.handle({ method, url, headers, body }), {
      onSuccess: ({ status, body }): HttpAnswer => ({ status, body }),
      onFailure: ({ kind, message }) => ({ maybe_sent: kind !== "refused", message })
    })
    return Effect.runPromise(answer, { signal })
  }
})
