import type { Message } from "@telefect/api"

/** Text that cannot drive the terminal, with its further lines indented so that none passes for a new message. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, "\ufffd").replaceAll("\n", "\n     ")

const MEDIA = ["photo", "video", "animation", "audio", "voice", "video_note", "sticker", "location", "poll"] as const

const attachmentOf = (message: Message): string | undefined => {
  if (message.dice) return `${message.dice.emoji} ${message.dice.value}`
  const kind = MEDIA.find((name) => name in message)
  if (kind !== undefined) return `(${kind})`
  return message.document && `(file ${message.document.file_name ?? ""}, ${message.document.file_size ?? "?"} bytes)`
}

/** A message as lines of text, with a line for each row of buttons. */
export const renderMessage = (message: Message): string => {
  const rows = message.reply_markup?.inline_keyboard.map((row) => row.map(({ text }) => `[${text}]`).join(" ")) ?? []
  const body = [attachmentOf(message), message.text ?? message.caption].filter((part) => part !== undefined).join(" ")
  return printable([body, ...rows].join("\n"))
}
