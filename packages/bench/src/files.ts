import { fork } from "node:child_process"
import { once } from "node:events"
import { mkdtemp, rm, writeFile } from "node:fs/promises"
import { createServer, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { json } from "node:stream/consumers"
import type { Usage } from "./bots/harness.ts"
import { botFile } from "./compile.ts"
import { median } from "./report.ts"
import { BOT_TOKEN } from "./server/api-server.ts"

/** How large the file is, and how often each way is measured. */
export interface FilesSize {
  readonly bytes: number
  readonly rounds: number
}

export const FILES_FULL: FilesSize = { bytes: 50 * 2 ** 20, rounds: 5 }
export const FILES_SMOKE: FilesSize = { bytes: 2 ** 20, rounds: 1 }

const TINY = 1000
const TARGET_MB = 20
/** Only a guard against hangs. */
const DEADLINE = 120_000

const WAYS = {
  path: "Upload, `fileFromPath`",
  url: "Upload, `fileFromUrl`",
  function: "Upload, `() => createReadStream(path)`",
  save: "Download, `saveFile`",
  byob: "Download, `streamFile` into one buffer",
  stream: "Download, `streamFile` with a new buffer for each chunk"
}

/** Counts what is uploaded, and serves as many bytes as a file's id says. */
const sinkOf = (content: Buffer): Server =>
  createServer(async (request, response) => {
    const last = request.url!.slice(request.url!.lastIndexOf("/") + 1)
    if (request.method === "GET") return void response.end(content.subarray(0, Number(last)))
    const answer = (result: unknown): void => void response.end(JSON.stringify({ ok: true, result }))
    if (last === "getFile") {
      const { file_id } = (await json(request)) as { file_id: string }
      return answer({ file_id, file_unique_id: file_id, file_size: Number(file_id), file_path: `files/${file_id}` })
    }
    let received = 0
    request.on("data", (chunk: Buffer) => (received += chunk.length)).on("end", () => answer(received))
  })

/** The peak memory, in MB, of a fresh process that moves one file. */
const peakOf = async (base_url: string, folder: string, way: string, bytes: number): Promise<number> => {
  const child = fork(botFile("files", "transfer"), [base_url, BOT_TOKEN, way, `${bytes}`, folder], {
    env: { NODE_ENV: "production" },
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    timeout: DEADLINE,
    killSignal: "SIGKILL"
  })
  const exited = once(child, "exit")
  const message = async (): Promise<unknown> =>
    (await Promise.race([once(child, "message"), exited.then(() => Promise.reject(new Error(`${way} failed.`)))]))[0]
  try {
    const moved = (await message()) as number
    // An upload also has the headers of its parts.
    if (!(moved >= bytes && moved < bytes + 500)) throw new Error(`${way} moved ${moved} bytes of ${bytes}.`)
    child.send("usage")
    return (((await message()) as Usage).peak_rss_mb * 2 ** 20) / 1e6
  } finally {
    child.kill("SIGKILL")
    await exited
  }
}

/** Measures by how much moving a large file raises peak memory over moving a tiny one. Gives a Markdown table. */
export const measureFiles = async ({ bytes, rounds }: FilesSize): Promise<string> => {
  const content = Buffer.alloc(bytes, "telefect")
  const folder = await mkdtemp(join(tmpdir(), "telefect-files-"))
  const sink = sinkOf(content)
  try {
    await once(sink.listen(0, "127.0.0.1"), "listening")
    const base_url = `http://127.0.0.1:${(sink.address() as AddressInfo).port}`
    for (const size of [TINY, bytes]) await writeFile(join(folder, `${size}`), content.subarray(0, size))
    const rows = [`| ${bytes / 2 ** 20} MiB | Rise in peak RSS, MB | Under ${TARGET_MB} MB |`, "| --- | --: | --- |"]
    for (const [way, title] of Object.entries(WAYS)) {
      const rises: Array<number> = []
      for (let round = 0; round < rounds; round++) {
        rises.push((await peakOf(base_url, folder, way, bytes)) - (await peakOf(base_url, folder, way, TINY)))
      }
      const [usual, least, most] = [median(rises), Math.min(...rises), Math.max(...rises)]
      const figures = `${usual.toFixed(1)} (${least.toFixed(1)} to ${most.toFixed(1)})`
      rows.push(`| ${title} | ${figures} | ${most < TARGET_MB ? "met" : "missed"} |`)
    }
    return `files: medians of ${rounds}, with the lowest and the highest. Node ${process.version}\n\n${rows.join("\n")}`
  } finally {
    sink.close().closeAllConnections()
    await rm(folder, { recursive: true })
  }
}
