import { once } from "node:events"
import { createServer, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"
import { webhookHandler } from "telefect"
import { startTelegram } from "telefect/testing"
import { onTestFinished } from "vitest"

export const secret_token = "open-sesame"

/** What Telegram would post. */
export const posting = (body: unknown, secret: string | null = secret_token) => ({
  method: "POST",
  headers: {
    "content-type": "application/json",
    ...(secret !== null && { "x-telegram-bot-api-secret-token": secret })
  },
  body: typeof body === "string" || body instanceof ReadableStream ? body : JSON.stringify(body),
  duplex: "half"
})

/** Serves on a free loopback port until the test ends. */
export const serve = async (listener?: RequestListener) => {
  const server = createServer(listener).listen(0, "127.0.0.1")
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  return { server, port, origin: `http://127.0.0.1:${port}` }
}

/** An emulator on loopback, and echo bots for it that end with the test. */
export const webhookStage = async () => {
  const server = await startTelegram()
  onTestFinished(() => server.stop())
  const { base_url, bot_token, telegram } = server
  const ann = server.user({ first_name: "Ann" })
  const complaints: Array<string> = []
  const complain = (line: string) => void complaints.push(line)
  const config = {
    base_url,
    bot_token,
    logger: { debug: () => {}, info: () => {}, warn: complain, error: complain },
    error_hook: ({ stage }: { stage: string }) => complain(`hook: ${stage}`),
    on_message: ({ text }: { text?: string }, ctx: { reply(text?: string): unknown }) => ctx.reply(text)
  }
  return {
    server,
    ann,
    config,
    /** Warnings, errors and calls of the error hook. */
    complaints,
    texts: () => ann.messages().map(({ text }) => text),
    updateOf: async (text: string) => (await ann.send(text), telegram.pendingUpdates().at(-1)),
    handlerOf: (settings = {}) => {
      const handler = webhookHandler({ ...config, secret_token, ...settings } as never)
      onTestFinished(() => handler.stop())
      return handler
    }
  }
}
