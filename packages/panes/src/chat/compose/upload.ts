import type { Upload } from "@telefect/stage/protocol"

export const MAX_FILES = 10

/** The most that a bot may download. The stage keeps every file in memory, so no more is taken. */
const MAX_BYTES = 20 * 2 ** 20

const toBase64 = (bytes: Uint8Array): string => {
  let binary = ""
  for (let at = 0; at < bytes.length; at += 0x8000) binary += String.fromCharCode(...bytes.subarray(at, at + 0x8000))
  return btoa(binary)
}

const measure = async (file: File): Promise<{ width: number; height: number } | undefined> => {
  if (!/^image\/(png|jpeg|webp)$/.test(file.type)) return undefined
  const bitmap = await createImageBitmap(file).catch(() => undefined)
  const size = bitmap && { width: bitmap.width, height: bitmap.height }
  bitmap?.close()
  return size
}

/** Reads a file. It counts as a photo if the browser can decode it as one. */
export const readUpload = async (file: File): Promise<Upload> => {
  if (file.size === 0) throw new Error(`${file.name} is empty. Telegram takes no empty files.`)
  if (file.size > MAX_BYTES) throw new Error(`${file.name} is over 20 MB, the most that a bot can download.`)
  const dimensions = await measure(file)
  return {
    as: dimensions ? "photo" : "document",
    file_name: file.name,
    mime_type: file.type || "application/octet-stream",
    base64: toBase64(new Uint8Array(await file.arrayBuffer())),
    ...dimensions
  }
}

/** In bytes. */
export const sizeOf = ({ base64 }: Upload): number => Math.floor((base64.replaceAll("=", "").length * 3) / 4)
