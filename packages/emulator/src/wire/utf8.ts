const encoder = new TextEncoder()
const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })
const lenient = new TextDecoder("utf-8", { ignoreBOM: true })

export const encodeUtf8 = (text: string): Uint8Array => encoder.encode(text)

export const utf8Length = (text: string): number => encoder.encode(text).length

/**
 * Telegram checks the encoding of a parameter only when a method reads it. Invalid bytes become lone surrogates here,
 * so that one `isWellFormed` at that point catches both them and a lone `\uD83D` escape in JSON.
 */
export const decodeUtf8 = (bytes: Uint8Array): string => {
  try {
    return strict.decode(bytes)
  } catch {
    return lenient.decode(bytes).replaceAll("\ufffd", "\udc80")
  }
}

/** Unlike `decodeURIComponent` this never fails: a `%` without two hex digits stays as it is. */
export const percentDecode = (text: string): string =>
  text.replace(/(?:%[0-9a-f]{2})+/gi, (run) =>
    decodeUtf8(Uint8Array.from(run.slice(1).split("%"), (hex) => Number.parseInt(hex, 16)))
  )
