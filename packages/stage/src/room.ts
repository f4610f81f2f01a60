import type { Message } from "@telefect/api"
import type { EmulatedGroup, EmulatedUser, Emulator, InlineSearch, Payment, Tap } from "@telefect/emulator"
import { GROUP_TITLE, PEOPLE } from "./cast.ts"
import { type Actor, moveFor, perform, sightOf } from "./move.ts"
import type { Action, ChatView, Notice, Seat } from "./protocol.ts"
import { type Deed, targetOf } from "./recording.ts"
import { Named } from "./source.ts"

const SHOWN = 200
/** How long the emulator lets a tap wait for its answer. */
const SPIN = 15_000

interface Spinner {
  readonly seat: string
  readonly button: ChatView["spinning"][number]
  readonly tap: Tap
  readonly until: number
}

interface Search {
  readonly text: string
  readonly pages: ReadonlyArray<InlineSearch>
}

type Notify = (kind: Notice["kind"], text: string) => void

const keyOf = ({ user_id, chat }: Seat): string => `${chat} ${user_id}`

const choiceOf = (result_id: string, { searches }: Actor): Deed["choice"] =>
  searches
    .map(({ value }, page) => ({ page, index: value.answer?.results.findIndex(({ id }) => id === result_id) ?? -1 }))
    .find(({ index }) => index !== -1)

/** The users, their chats, and what their apps are waiting for. */
export class Room {
  readonly users: ReadonlyArray<EmulatedUser>
  readonly #telegram: Emulator
  readonly #group: EmulatedGroup
  readonly #now: () => number
  readonly #spinners = new Set<Spinner>()
  readonly #payments = new Set<Payment>()
  readonly #searches = new Map<string, Search>()

  constructor(telegram: Emulator, now: () => number) {
    this.#telegram = telegram
    this.#now = now
    this.users = PEOPLE.map((person) => telegram.user(person))
    this.#group = telegram.group({ title: GROUP_TITLE, members: this.users, admins: [telegram.bot] })
  }

  /** Whether a tap or a payment may yet time out, of which no event tells. */
  get isWaiting(): boolean {
    return this.#spinners.size + this.#payments.size > 0
  }

  chatId(seat: Seat): number {
    return seat.chat === "group" ? this.#group.id : seat.user_id
  }

  /** Does what the seated user asks, and gives it as it is recorded. Throws if a real user could not. */
  act(seat: Seat, action: Action): Deed {
    const actor = this.#actor(seat)
    const user = actor.user.value
    const target = targetOf(action, sightOf(actor))
    const choice = action.type === "choose_result" ? choiceOf(action.result_id, actor) : undefined
    const outcome = perform(user, moveFor({ action, target, choice }, actor))
    const key = keyOf(seat)
    if (action.type === "tap") {
      const { message_id, row, column } = action
      const button = { message_id, row, column }
      this.#spinners.add({ seat: key, button, tap: outcome as Tap, until: this.#now() + SPIN })
    } else if (action.type === "inline_query") {
      const earlier = action.offset ? (this.#searches.get(key)?.pages ?? []) : []
      this.#searches.set(key, { text: action.text, pages: [...earlier, outcome as InlineSearch] })
    } else if (action.type === "pay") this.#payments.add(outcome as Payment)
    else if (action.type === "choose_result" || action.type === "send") this.#searches.delete(key)
    return {
      user: this.users.indexOf(user),
      chat: seat.chat,
      action,
      ...(target && { target }),
      ...(choice && { choice })
    }
  }

  /** Ends the waits that are over, and tells the seated user what came of theirs. */
  settle(seat: Seat, notify: Notify): void {
    for (const spinner of this.#spinners) {
      const { answer } = spinner.tap
      if (answer === undefined && this.#now() < spinner.until) continue
      this.#spinners.delete(spinner)
      if (answer?.text && spinner.seat === keyOf(seat)) notify(answer.show_alert ? "alert" : "toast", answer.text)
    }
    for (const payment of this.#payments) {
      const { status, error_message } = payment
      if (status.startsWith("awaiting")) continue
      this.#payments.delete(payment)
      if (status === "timed_out") notify("error", "The payment failed: the bot did not confirm it within 10 seconds.")
      else if (error_message !== undefined) notify("error", `The payment failed: ${error_message}`)
    }
  }

  view(seat: Seat): Omit<ChatView, "notice"> {
    const actor = this.#actor(seat)
    const user = actor.user.value
    const place = { chat: actor.group?.value }
    const messages = user.history(place).slice(-SHOWN)
    const draft = user.draft(place)
    const search = this.#searches.get(keyOf(seat))
    const answers = search?.pages.flatMap(({ answer }) => answer ?? []) ?? []
    const reactionsOn = (message: Message) => (message.ephemeral_message_id ? [] : user.reactions(message))
    return {
      seat,
      users: this.users.map((each) => each.user),
      bot: this.#telegram.bot.me,
      group_title: this.#group.chat.title ?? GROUP_TITLE,
      messages,
      reactions: Object.fromEntries(
        messages.flatMap((message) => {
          // An album's reactions are on its first item.
          const is_later =
            message.media_group_id !== undefined &&
            messages.find(({ media_group_id }) => media_group_id === message.media_group_id) !== message
          const counts = is_later ? [] : reactionsOn(message)
          return counts.length === 0 ? [] : [[message.message_id, counts]]
        })
      ),
      pinned: user.pinned(place).at(-1),
      keyboard: user.keyboard(place),
      commands: user.commands(place),
      chat_action: user.chatAction(place),
      draft: draft && { text: draft.text ?? "", entities: draft.entities ?? [] },
      spinning: [...this.#spinners].flatMap((spinner) => (spinner.seat === keyOf(seat) ? spinner.button : [])),
      inline: search && {
        text: search.text,
        results: answers.length === 0 ? undefined : answers.flatMap(({ results }) => results),
        next_offset: search.pages.at(-1)?.answer?.next_offset ?? ""
      }
    }
  }

  /** What a user who is no longer in the group sees of it. */
  outsideView(seat: Seat): Omit<ChatView, "notice"> {
    const own = this.view({ ...seat, chat: "private" })
    const nothing = { pinned: undefined, keyboard: undefined, chat_action: undefined, draft: undefined }
    return { ...own, ...nothing, seat, messages: [], reactions: {}, commands: [], spinning: [], inline: undefined }
  }

  /** False once the bot has thrown the user out of the group. */
  admits({ user_id, chat }: Seat): boolean {
    const user = this.users.find(({ id }) => id === user_id)!
    return chat === "private" || user.chats().some(({ id }) => id === this.#group.id)
  }

  #actor(seat: Seat): Actor & { readonly user: Named<EmulatedUser> } {
    const user = this.users.find(({ id }) => id === seat.user_id)!
    return {
      user: new Named(user, "user"),
      group: seat.chat === "group" ? new Named(this.#group, "group") : undefined,
      searches:
        this.#searches
          .get(keyOf(seat))
          ?.pages.map((page) => new Named(page, "search"))
          .toReversed() ?? []
    }
  }
}
