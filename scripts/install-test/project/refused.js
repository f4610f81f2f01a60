import { once } from "node:events"
import { createServer } from "node:net"
import { makeTgBotClient } from "telefect/client"

const server = createServer().listen(0, "127.0.0.1")
await once(server, "listening")
const base_url = `http://127.0.0.1:${server.address().port}`
await once(server.close(), "close")

await makeTgBotClient({ bot_token: "1:unused", base_url, retry: { attempts: 1 } })
  .execute("send_message", { chat_id: 1, text: "Hello" })
  .catch((error) => console.log(error.reason._tag))
