import * as Effect from "effect/Effect"
import type { Inbox } from "../inbox/inbox.ts"
import { lazily, loaded } from "../model/lazily.ts"
import { pollSource } from "../source/poll.ts"
import type { Source, SourceParts } from "../source/source.ts"
import type { Settings } from "./settings.ts"

const webhookCode = /* @__PURE__ */ lazily(() => import("../source/webhook.ts"))
const customCode = /* @__PURE__ */ lazily(() => import("../source/custom.ts"))

/** Makes a bot's source. */
export type MakeSource = (parts: SourceParts & { readonly inbox: Inbox }) => Source

/** Loads the source that a bot's settings ask for, and gives the way to make it. */
export const chooseSource = ({ webhook, source, transport, poll, delivery }: Settings): Effect.Effect<MakeSource> => {
  // Its updates are all handed in.
  if (source === "manual") return Effect.succeed(() => ({ run: Effect.never }))
  if (webhook)
    return Effect.map(loaded(webhookCode), (code) => (parts) => code.webhookSource(parts, webhook, transport))
  if (source) return Effect.map(loaded(customCode), (code) => (parts) => code.customSource(parts, source, parts.inbox))
  return Effect.succeed((parts) => pollSource(parts, poll, delivery === "at-most-once"))
}
