let encoder: TextEncoder | undefined

/** The length in UTF-8, by which Telegram limits callback data and result ids. */
export const byteLength = (text: string): number => (encoder ??= new TextEncoder()).encode(text).length

/**
 * A 32-bit FNV-1a hash. What it gives lives on in chats, so it may never change, which Effect's Hash does not promise.
 */
export const digest = (text: string, basis: number = 0x811c9dc5): number => {
  let hash = basis
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash >>> 0
}
