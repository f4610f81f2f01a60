import { createBot } from "telefect"
import { telemetry } from "telefect/telemetry"
import { base_url, bot_token } from "../harness.ts"

// Every span and metric is recorded. None is exported, since the benchmark has no collector.
const all = telemetry({ logs: "json", spans: true, port: 0 })

await createBot()
  .onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))])
  .run({ bot_token, base_url, telemetry: all, concurrency: 100, poll: { batch_size: 100 } })
