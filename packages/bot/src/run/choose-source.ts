import * as Effect from "effect/Effect"
import type { Inbox } from "../inbox/inbox.ts"
import { lazily } from "../model/lazily.ts"
import { Poller } from "../source/poll.ts"
import type { Source, SourceParts } from "../source/source.ts"
import type { Settings } from "./settings.ts"

const webhookModule = /* @__PURE__ */ lazily(() => import("../source/webhook.ts"))
const customModule = /* @__PURE__ */ lazily(() => import("../source/custom.ts"))

/** Makes a bot's source. */
export type MakeSource = (parts: SourceParts & { readonly inbox: Inbox }) => Source

/** Loads the source that a bot's settings ask for, and gives the way to make it. */
export const chooseSource = ({ webhook, source, transport, poll, delivery }: Settings): Effect.Effect<MakeSource> => {
  if (webhook !== undefined) {
    return Effect.promise(async (): Promise<MakeSource> => {
      const { WebhookSource } = await webhookModule()
      return (parts) => new WebhookSource(parts, webhook, transport)
    })
  }
  // Its updates are all handed in.
  if (source === "manual") return Effect.succeed(() => ({ run: () => Effect.never }))
  if (source !== undefined) {
    return Effect.promise(async (): Promise<MakeSource> => {
      const { CustomSource } = await customModule()
      return (parts) => new CustomSource(parts, source, parts.inbox)
    })
  }
  return Effect.succeed((parts) => new Poller(parts, poll, delivery))
}
