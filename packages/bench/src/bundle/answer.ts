import { spawn } from "node:child_process"
import { once } from "node:events"
import { readFile } from "node:fs/promises"
import { join } from "node:path"
import { ApiServer, BOT_TOKEN } from "../server/api-server.ts"

/** Only a guard against hangs. */
const DEADLINE = 60_000
const MESSAGE = { chat_id: 1, text: "Is anybody there?" }

const STARTER = `
import { appendFileSync } from "node:fs"
import { registerHooks } from "node:module"
import { fileURLToPath, pathToFileURL } from "node:url"
const [bot_token, base_url] = process.argv.slice(1)
globalThis.settings = { bot_token, base_url }
registerHooks({ load: (url, context, next) => (appendFileSync("loaded.txt", fileURLToPath(url) + "\\n"), next(url, context)) })
await import(pathToFileURL("bot.js"))
`

/** Runs `folder/bot.js` until it has echoed a message and confirmed it, and gives the files that it loaded for that. */
export const filesLoadedToAnswer = async (folder: string): Promise<Array<string>> => {
  let answered = false
  const server = new ApiServer(({ chat_id, text }) => {
    if (chat_id !== MESSAGE.chat_id || text !== MESSAGE.text) throw new Error(`It answered ${JSON.stringify(text)}.`)
    answered = true
  })
  server.push([MESSAGE])
  const bot = spawn(process.execPath, ["--input-type=module", "--eval", STARTER, BOT_TOKEN, await server.listen()], {
    cwd: folder,
    env: {},
    stdio: ["ignore", "ignore", "pipe"],
    timeout: DEADLINE,
    killSignal: "SIGKILL"
  })
  let output = ""
  bot.stderr.setEncoding("utf8").on("data", (text: string) => (output += text))
  const ended = once(bot, "close")
  const failure = await Promise.race([
    server.until(() => answered && server.unconfirmed === 0),
    server.mistake,
    ended.then(() => "It ended.")
  ])
  bot.kill("SIGKILL")
  await ended
  server.close()
  if (failure !== undefined) throw new Error(`The bundle in ${folder} does not echo. ${String(failure)}\n${output}`)
  return (await readFile(join(folder, "loaded.txt"), "utf8")).trim().split("\n")
}
