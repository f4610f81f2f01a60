// One function twice: as the replay runs it, and as an exported test spells it out.
import type { Message } from "@telefect/api"
import { codeOf } from "../source.ts"

type Chat = { history(): ReadonlyArray<Message> }

const KINDS = "photo video audio voice sticker document dice poll invoice location contact".split(" ")

/** Makes the `news` of one replay. */
export const newsReader = (): ((chat: Chat) => Array<string>) => {
  const seen = new WeakSet<Message>()
  return (chat) =>
    chat.history().flatMap((message) => {
      if (seen.has(message) || !(message.from?.is_bot || message.via_bot)) return []
      seen.add(message)
      const kinds = KINDS.filter((kind) => kind in message).map((kind) => `(${kind})`)
      const text = message.text ?? message.caption ?? message.poll?.question ?? message.invoice?.title ?? []
      const buttons = message.reply_markup?.inline_keyboard.flat().map((button) => `[${button.text}]`) ?? []
      return [kinds, text, buttons].flat().join(" ") || "(other)"
    })
}

export const NEWS_CODE: string = `const KINDS = ${codeOf(KINDS.join(" "))}.split(" ")
const seen = new WeakSet()

/** What the bot has sent or edited in a chat since the last look: (kind), text and [buttons]. */
function news(chat: Pick<TestUser, "history">): Array<string> {
  return chat.history().flatMap((message) => {
    if (seen.has(message) || !(message.from?.is_bot || message.via_bot)) return []
    seen.add(message)
    const kinds = KINDS.filter((kind) => kind in message).map((kind) => \`(\${kind})\`)
    const text = message.text ?? message.caption ?? message.poll?.question ?? message.invoice?.title ?? []
    const buttons = message.reply_markup?.inline_keyboard.flat().map((button) => \`[\${button.text}]\`) ?? []
    return [kinds, text, buttons].flat().join(" ") || "(other)"
  })
}`
