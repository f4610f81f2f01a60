const INVISIBLE = /[\p{M}\p{Cf}]/gu
const FORBIDDEN = /[<>:"\\?*&`'|]|[^ -~\p{L}\p{N}]/gu

const cleanPart = (part: string, max_length: number): string => {
  const spaced = part
    .replace(INVISIBLE, "")
    .replace(FORBIDDEN, " ")
    .replace(/^[ .]+/, "")
  return Array.from(spaced)
    .slice(0, max_length)
    .join("")
    .replace(/[ .]+$/, "")
}

/** The name under which Telegram stores an upload. */
export const cleanFileName = (sent: string): string => {
  if (!sent.isWellFormed()) return "file"
  const name = sent.slice(sent.lastIndexOf("/") + 1)
  const dot = name.lastIndexOf(".")
  const parts =
    dot > 0 ? [cleanPart(name.slice(0, dot), 64), cleanPart(name.slice(dot + 1), 16)] : [cleanPart(name, 64)]
  return parts.filter((part) => part !== "").join(".") || "file"
}
