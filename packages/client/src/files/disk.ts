import type { Opened, Opener } from "./origin.ts"

/** The modules for files on disk. */
export interface Disk {
  readonly fs: typeof import("node:fs/promises")
  readonly paths: typeof import("node:path")
  readonly urls: typeof import("node:url")
}

/** Node, Bun and Deno give these without an import that a bundler would trip on. Throws where there is no disk. */
export const disk = (): Disk => {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs/promises")
  if (fs === undefined) throw new Error("this runtime has no file system. Use bytes or a stream instead of a path")
  return { fs, paths: process.getBuiltinModule("node:path"), urls: process.getBuiltinModule("node:url") }
}

/**
 * Reads a fresh `fs.createReadStream`, if the source is one and nobody else sees its chunks. It makes a buffer for each,
 * and those are freed here at once, where the collector would let most of a file's worth pile up.
 */
export const openReadStream = (source: unknown): Opened | undefined => {
  const ReadStream = globalThis.process?.getBuiltinModule?.("node:fs")?.ReadStream
  if (typeof ReadStream !== "function" || !(source instanceof ReadStream) || source.constructor !== ReadStream) return
  if (source.readableDidRead || source.readableLength > 0 || source.readableEncoding !== null) return
  async function* chunks(stream: InstanceType<typeof ReadStream>): AsyncGenerator<Uint8Array> {
    for await (const chunk of stream as AsyncIterable<Buffer<ArrayBuffer>>) {
      const is_ours = stream.listenerCount("data") === 0 && chunk.length === chunk.buffer.byteLength
      yield chunk
      // Node 20 has no `transfer`.
      if (is_ours) chunk.buffer.transfer?.(0)
    }
  }
  return { size: undefined, chunks: chunks(source), is_lent: true }
}

const CHUNK = 262_144

/** Opens a file as it is now. What is appended to it while it is read is left out. */
export const openPath = async (path: string, { defer }: Opener): Promise<Opened> => {
  const { fs } = disk()
  // Opening a pipe would otherwise wait for a writer, for ever.
  const handle = await fs.open(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
  defer(() => handle.close())
  const stats = await handle.stat()
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file")
  const { size } = stats
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const buffer = new Uint8Array(Math.min(size, CHUNK))
    for (let at = 0; at < size;) {
      const { bytesRead } = await handle.read(buffer, 0, Math.min(buffer.length, size - at), at)
      if (bytesRead === 0) throw new Error("it became shorter while it was read")
      at += bytesRead
      yield buffer.subarray(0, bytesRead)
    }
  }
  return { size, chunks: chunks(), is_lent: true }
}
