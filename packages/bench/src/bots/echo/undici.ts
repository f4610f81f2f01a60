// No routing, checks, deadlines or retries: only the requests that any echo bot has to make and read.
import { createRequire } from "node:module"
import type { Pool } from "undici"
import { base_url, bot_token } from "../harness.ts"

interface Update {
  readonly update_id: number
  readonly message: { readonly chat: { readonly id: number }; readonly text: string }
}

// The main entry also loads fetch, WebSocket and more, which would lift the floor's start-up and memory.
const BarePool = createRequire(import.meta.url)("undici/lib/dispatcher/pool.js") as typeof Pool
const pool = new BarePool(base_url)
const headers = { "content-type": "application/json" }

const call = <Result>(method: string, params: object): Promise<Result> =>
  new Promise((resolve, reject) => {
    const chunks: Array<Buffer> = []
    pool.dispatch(
      { method: "POST", path: `/bot${bot_token}/${method}`, headers, body: JSON.stringify(params) },
      {
        // undici tells the two forms of handler apart by this method.
        onRequestStart: () => {},
        onResponseData: (_, chunk) => void chunks.push(chunk),
        onResponseEnd: () => resolve((JSON.parse(Buffer.concat(chunks).toString()) as { result: Result }).result),
        onResponseError: (_, error) => reject(error)
      }
    )
  })

for (let offset = 0; ;) {
  const updates = await call<Array<Update>>("getUpdates", { offset, limit: 100, timeout: 30 })
  await Promise.all(updates.map(({ message }) => call("sendMessage", { chat_id: message.chat.id, text: message.text })))
  offset = (updates.at(-1)?.update_id ?? offset - 1) + 1
}
