import type { IncomingMessage, ServerResponse } from "node:http"
import type { Update } from "@telefect/api"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import { createBot, toNodeHandler, webhookHandler } from "telefect"
import { expectTypeOf } from "vitest"

declare const bot_token: string
declare const secret_token: string
declare const updates: Array<Update>

const handler = webhookHandler({ bot_token, secret_token, on_message: ({ text }, ctx) => ctx.reply(text ?? "") })
expectTypeOf(handler).toExtend<(request: Request) => Promise<Response>>()
expectTypeOf(toNodeHandler(handler)).toExtend<(request: IncomingMessage, response: ServerResponse) => unknown>()

// @ts-expect-error The secret is required.
createBot().webhook({ bot_token })
// @ts-expect-error Its requests are its source.
createBot().webhook({ bot_token, secret_token, source: "manual" })

const Greeting = Context.Service<string>("Greeting")
const needy = createBot().onMessage([{ handle: ({ ctx }) => Greeting.use((text) => Effect.succeed(ctx.reply(text))) }])
needy.webhook({ bot_token, secret_token, layer: Layer.succeed(Greeting, "Hello") })
// @ts-expect-error No layer provides Greeting.
needy.webhook({ bot_token, secret_token })

void createBot().run({ bot_token, source: Stream.fromIterable(updates) })
void createBot().run({
  bot_token,
  source: { updates, acknowledge: (update) => expectTypeOf(update).toEqualTypeOf<Update>() }
})
// @ts-expect-error Updates are parsed, not text.
void createBot().run({ bot_token, source: ["{}"] })
