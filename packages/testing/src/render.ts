import type { Message, MessageEntity } from "@telefect/api"

/** Text that cannot drive a terminal, with its further lines indented so that none passes for a new message. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n]|[\u2028-\u202e\u2066-\u2069]/gu, "\ufffd").replaceAll("\n", "\n     ")

/** The fields that any message may have. Whatever else it has is its content. */
const ENVELOPE =
  /^(message_|direct_messages_|sender_|business_|forward_|is_|has_|reply_|via_bot|media_group_id|author_signature|from$|date$|chat$|text$|caption|entities|edit_date|external_reply|quote|effect_id|link_preview_options|show_caption)/

const describe = (message: Message, field: string): string => {
  const { dice, document, poll, invoice, location, contact, new_chat_members, left_chat_member } = message
  if (field === "dice") return `${dice!.emoji} ${dice!.value}`
  if (field === "document") return `(file ${document!.file_name ?? ""}, ${document!.file_size ?? "?"} bytes)`
  if (field === "poll") return `(poll ${poll!.question} ${poll!.options.map(({ text }) => text).join(" / ")})`
  if (field === "invoice") return `(invoice ${invoice!.title}, ${invoice!.total_amount} ${invoice!.currency})`
  if (field === "location") return `(location ${location!.latitude}, ${location!.longitude})`
  if (field === "contact") return `(contact ${contact!.first_name}, ${contact!.phone_number})`
  if (field === "new_chat_members") return `(${new_chat_members!.map((user) => user.first_name).join(", ")} joined)`
  if (field === "left_chat_member") return `(${left_chat_member!.first_name} left)`
  return `(${field.replaceAll("_", " ")})`
}

/** Telegram repeats some content in an older field, for old clients. */
const REPEATED_AS: Readonly<Record<string, keyof Message>> = {
  document: "animation",
  location: "venue",
  photo: "live_photo"
}

const attachmentsOf = (message: Message): Array<string> =>
  Object.keys(message)
    .filter((field) => !ENVELOPE.test(field) && !(field in REPEATED_AS && REPEATED_AS[field]! in message))
    .map((field) => describe(message, field))

const DETECTED = ["bot_command", "mention", "hashtag", "cashtag", "url", "email", "phone_number"]

const formattingOf = (text: string, entities: ReadonlyArray<MessageEntity>): Array<string> => {
  const spans = entities
    .filter(({ type }) => !DETECTED.includes(type))
    .map(({ type, offset, length, url }) =>
      [type, JSON.stringify(text.slice(offset, offset + length)), ...(url === undefined ? [] : ["to", url])].join(" ")
    )
  return spans.length === 0 ? [] : [`{${spans.join(", ")}}`]
}

/** A row of buttons, as a user would type one to tap it. */
export const renderRow = (row: ReadonlyArray<string | { readonly text: string }>): string =>
  row.map((button) => `[${typeof button === "string" ? button : button.text}]`).join(" ")

/** A message as lines of text: its content, its formatting if wanted, and a line for each row of buttons. */
export const renderMessage = (message: Message, { formatting = false }: { formatting?: boolean } = {}): string => {
  const text = message.text ?? message.caption
  return printable(
    [
      [...attachmentsOf(message), ...(text === undefined ? [] : [text])].join(" "),
      ...(formatting ? formattingOf(text ?? "", message.entities ?? message.caption_entities ?? []) : []),
      ...(message.reply_markup?.inline_keyboard.map(renderRow) ?? [])
    ].join("\n")
  )
}
