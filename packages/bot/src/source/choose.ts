import * as Effect from "effect/Effect"
import { lazily } from "../lazily.ts"
import type { Settings } from "../settings.ts"
import { MANUAL } from "./manual.ts"
import { Poller } from "./poll.ts"
import type { Source, Surroundings } from "./source.ts"

const webhookModule = /* @__PURE__ */ lazily(() => import("./webhook.ts"))
const customModule = /* @__PURE__ */ lazily(() => import("./custom.ts"))

/** Loads the source that a bot's settings ask for, and gives the way to make it. */
export const chooseSource = ({ webhook, source }: Settings): Effect.Effect<(parts: Surroundings) => Source> => {
  if (webhook !== undefined) {
    return Effect.promise(async () => {
      const { WebhookSource } = await webhookModule()
      return (parts) => new WebhookSource(parts, webhook)
    })
  }
  if (source === "manual") return Effect.succeed(() => MANUAL)
  if (source !== undefined) {
    return Effect.promise(async () => {
      const { CustomSource } = await customModule()
      return (parts) => new CustomSource(parts, source)
    })
  }
  return Effect.succeed(({ runtime, intake, dispatcher, trouble }) => new Poller(runtime, intake, dispatcher, trouble))
}
