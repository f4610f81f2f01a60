// Moves one file in one way, then tells the parent, which reads the meters.
import { createReadStream } from "node:fs"
import { fileFromPath, fileFromUrl, type InputFile, makeTgBotClient } from "telefect"
import { base_url, bot_token } from "../harness.ts"

const [way = "", size = "", folder = ""] = process.argv.slice(4)
// Only a local server lets a bot download more than 20 MB. It shares no file with this one, so every byte is moved.
const client = makeTgBotClient({ bot_token, base_url, local_server: { folder: `${folder}/server` } })

/** The sink answers with the size of the request's body. */
const upload = async (document: InputFile): Promise<number> =>
  (await client.executeUntyped("send_document", { chat_id: 1, document })) as number

const WAYS: Readonly<Record<string, () => Promise<number>>> = {
  path: () => upload(fileFromPath(`${folder}/${size}`)),
  url: () => upload(fileFromUrl(`${base_url}/web/${size}`)),
  function: () => upload({ file_content: () => createReadStream(`${folder}/${size}`), file_name: "file" }),
  save: async () => (await client.saveFile(size, { path: `${folder}/saved`, overwrite: true })).file_size,
  byob: async () => {
    const reader = (await client.streamFile(size)).file_content.getReader({ mode: "byob" })
    let moved = 0
    let next = await reader.read(new Uint8Array(65_536))
    for (; !next.done; next = await reader.read(new Uint8Array(next.value.buffer))) moved += next.value.length
    return moved
  },
  stream: async () => {
    let moved = 0
    for await (const chunk of (await client.streamFile(size)).file_content) moved += chunk.length
    return moved
  }
}

process.send?.(await WAYS[way]!())
