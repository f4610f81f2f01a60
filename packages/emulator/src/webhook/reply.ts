import { HttpFailure, type WireRequest, type WireResponse } from "../wire/http.ts"
import { readParams } from "../wire/read-params.ts"
import type { BotState } from "../world/world.ts"

const IGNORED = /^(?:get.*|setWebhook|deleteWebhook|close|logOut|)$/is

/** The call that a webhook makes in the body of its response, if it makes one that Telegram would run. */
export const callInResponse = ({ token }: BotState, { headers, body }: WireResponse): WireRequest | undefined => {
  // With no method in the path, the server takes the `method` parameter.
  const request = { method: "POST", url: `/bot${encodeURIComponent(token)}/`, headers, body }
  try {
    return IGNORED.test(readParams(request).raw("method")) ? undefined : request
  } catch (error) {
    if (error instanceof HttpFailure) return undefined
    throw error
  }
}
