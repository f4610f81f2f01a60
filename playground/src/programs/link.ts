/** The most code that a link may hold, in bytes. */
export const MAX_LINK_BYTES: number = 256 * 1024

const PREFIX = "#code="
const TOO_LARGE = "A link holds at most 256 KB of code, and this is more."
const DAMAGED = "This link is damaged or cut short. Ask for it again, and copy the whole of it."

/** Whether a URL's fragment is one that `packLink` makes. */
export const isLink = (fragment: string): boolean => fragment.startsWith(PREFIX)

/** Code as a URL's fragment, which browsers send to no server. */
export const packLink = async (code: string): Promise<string> => {
  const plain = new Blob([code])
  if (plain.size > MAX_LINK_BYTES) throw new Error(TOO_LARGE)
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer()
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""))
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
}

/** Gives undefined as soon as the limit is passed. */
const inflate = async (packed: Uint8Array<ArrayBuffer>): Promise<string | undefined> => {
  // Fed in small pieces, since each one is inflated whole, to as much as a thousand times its size.
  let offset = 0
  const pieces = new ReadableStream<BufferSource>({
    pull: (stream) => (offset < packed.length ? stream.enqueue(packed.slice(offset, (offset += 1024))) : stream.close())
  })
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader()
  const chunks: Array<Uint8Array<ArrayBuffer>> = []
  for (let size = 0; size <= MAX_LINK_BYTES;) {
    const { done, value } = await reader.read()
    if (done) return new Blob(chunks).text()
    chunks.push(value)
    size += value.length
  }
  await reader.cancel()
  return undefined
}

/** The code in a fragment. Rejects, with words for the visitor, if it is damaged or too large. */
export const unpackLink = async (fragment: string): Promise<string> => {
  if (fragment.length > MAX_LINK_BYTES * 2) throw new Error(TOO_LARGE)
  let code: string | undefined
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"))
    code = await inflate(Uint8Array.from(binary, (char) => char.charCodeAt(0)))
  } catch (cause) {
    throw new Error(DAMAGED, { cause })
  }
  if (code === undefined) throw new Error(TOO_LARGE)
  return code
}

/** Takes out whatever has the shape of a bot token. */
export const withoutTokens = (text: string): string => text.replace(/\d{5,16}(?::|%3A)[\w-]{30,}/gi, "<token>")
