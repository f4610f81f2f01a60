import type { Message } from "@telefect/api"
import type { EmulatedGroup, EmulatedUser, EmulatedTelegram, EmulatorEvent, InlineSearch } from "@telefect/emulator"
import type { Attachment, Role, Step } from "./step.ts"

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
const FILE = new Uint8Array(Buffer.from(PIXEL, "base64"))

const ATTACH: Readonly<Record<Attachment, (user: EmulatedUser) => unknown>> = {
  photo: (user) => user.sendPhoto(FILE),
  document: (user) =>
    user.sendDocument({ file_content: "Some notes\n", file_name: "notes.txt", mime_type: "text/plain" }),
  location: (user) => user.sendLocation({ latitude: 51.4779, longitude: -0.0015 }),
  contact: (user) => user.sendContact({ phone_number: "+12025550123", first_name: "Ann", user_id: user.id }),
  voice: (user) => user.sendVoice(FILE),
  video: (user) => user.sendVideo(FILE),
  audio: (user) => user.sendAudio(FILE),
  sticker: (user) => user.sendSticker(FILE)
}

const ORDER = {
  order_info: { name: "Ann Lee", phone_number: "+12025550123", email: "ann@example.com" },
  shipping_address: {
    country_code: "US",
    state: "NY",
    city: "New York",
    street_line1: "12 Green Street",
    street_line2: "",
    post_code: "10001"
  }
}

/** What a step has left open. */
export interface Outcome {
  /** Whether the bot has answered the taps or the payment. */
  readonly isAnswered?: () => boolean
}

/** The labels of the buttons that an event brings, if the bot hears when they are pressed. */
export const labelsIn = (event: EmulatorEvent): Array<string> => {
  if (event.type !== "message_sent" && event.type !== "message_edited" && event.type !== "message_posted") return []
  const markup = "reply_keyboard" in event ? event.reply_keyboard : undefined
  const keys = markup !== undefined && "keyboard" in markup ? markup.keyboard.flat() : []
  const inline = event.message.reply_markup?.inline_keyboard.flat() ?? []
  return [...inline.filter(({ callback_data }) => callback_data !== undefined), ...keys].map((button) =>
    typeof button === "string" ? button : button.text
  )
}

/** Turns steps into what a new user, Ann, does on the emulator. */
export class Player {
  readonly ann: EmulatedUser
  readonly #telegram: EmulatedTelegram
  readonly #buttons = new Map<string, Message>()
  #club: { readonly chat: EmulatedGroup; readonly owner: EmulatedUser; readonly other: EmulatedUser } | undefined
  #search: InlineSearch | undefined
  #invoice: Message | undefined

  /** The bot's own variables outlive a conversation, so each has other ids. */
  constructor(telegram: EmulatedTelegram, id: number) {
    this.#telegram = telegram
    this.ann = telegram.user({ id, first_name: "Ann", language_code: "en" })
  }

  /** Whether the last search has a result to pick. */
  get canPick(): boolean {
    return (this.#search?.answer?.results.length ?? 0) > 0
  }

  /** Whether a message is in one of Ann's chats. */
  sees({ chat }: Message): boolean {
    return chat.id === this.ann.id || chat.id === this.#club?.chat.id
  }

  notice(event: EmulatorEvent): void {
    if (!("message" in event) || !this.sees(event.message)) return
    for (const label of labelsIn(event)) this.#buttons.set(label, event.message)
    if (event.message.invoice !== undefined) this.#invoice = event.message
  }

  /** Undefined if no user could take this step here. */
  take(step: Step): Outcome | undefined {
    try {
      return this.#take(step)
    } catch {
      // The emulator refuses what no app would let a user do.
      return undefined
    }
  }

  #group(): { readonly chat: EmulatedGroup; readonly owner: EmulatedUser; readonly other: EmulatedUser } {
    if (this.#club !== undefined) return this.#club
    const telegram = this.#telegram
    const owner = telegram.user({ id: this.ann.id + 1, first_name: "Olga" })
    const other = telegram.user({ id: this.ann.id + 2, first_name: "Bob" })
    const chat = telegram.group({
      id: -1e12 - this.ann.id,
      title: "Club",
      members: [owner, this.ann, other],
      admins: [telegram.bot]
    })
    return (this.#club = { chat, owner, other })
  }

  #sendInGroup(text: string, role: Role): void {
    const { chat, owner, other } = this.#group()
    const reply_to = other.send("Hello, all", { chat })
    ;(role === "admin" ? owner : this.ann).send(text, { chat, reply_to })
  }

  #take(step: Step): Outcome | undefined {
    const { ann } = this
    const repeats = Array.from({ length: ("times" in step && step.times) || 1 })
    switch (step.do) {
      case "send":
        repeats.forEach(() => (step.as === undefined ? ann.send(step.text) : this.#sendInGroup(step.text, step.as)))
        return {}
      case "attach":
        ATTACH[step.what](ann)
        return {}
      case "tap": {
        const message = this.#buttons.get(step.label)
        if (message === undefined) return undefined
        const taps = repeats.map(() => ann.tap(step.label, { message }))
        return taps[0]!.id === "" ? {} : { isAnswered: () => taps.every(({ answer }) => answer !== undefined) }
      }
      case "search":
        this.#search = ann.inlineQuery(step.query)
        return {}
      case "pick":
        return this.canPick ? (ann.chooseResult(this.#search!, 0), {}) : undefined
      case "pay": {
        if (this.#invoice === undefined) return undefined
        const payment = ann.pay(this.#invoice, ORDER)
        return { isAnswered: () => !/^awaiting|timed_out/.test(payment.status) }
      }
      case "join": {
        const { chat, owner } = this.#group()
        owner.add(chat, this.#telegram.user({ id: ann.id + 3, first_name: "<Cleo_*" }))
        return {}
      }
      case "apply": {
        const { owner } = this.#group()
        const setup = {
          id: -1e12 - ann.id - 1,
          members: [owner],
          admins: [this.#telegram.bot],
          username: `guild${ann.id}`
        }
        ann.join(this.#telegram.group({ title: "Guild", join_by_request: true, ...setup }))
        return {}
      }
      default:
        return undefined
    }
  }
}
