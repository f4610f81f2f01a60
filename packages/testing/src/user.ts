import type { Message } from "@telefect/api"
import type { EmulatedUser, Place, UserActions, UserViews } from "@telefect/emulator"
import type * as Duration from "effect/Duration"
import type { Pace } from "./pace.ts"

/** What to wait for. Without `chat` or `bot`, it may be in any of the user's chats. */
export interface NextOptions extends Place {
  /** How long to wait. */
  readonly within?: Duration.Input | undefined
}

type Awaiting<Actions> = {
  readonly [Name in keyof Actions]: Actions[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Result>
    : never
}

/** A person in a test. Await what they do: under `testBot`, the bot has then done all that it can do at once. */
export interface TestUser extends Awaiting<UserActions>, UserViews {
  /** The oldest message from a bot that this user has not read yet, as it was sent. Fails if none comes. */
  nextMessage(options?: NextOptions): Promise<Message>
  /** The oldest edit by a bot that this user has not seen yet: the message as it then stood. Fails if none comes. */
  nextEdit(options?: NextOptions): Promise<Message>
  /** Reads all the messages from bots that are still unread, without waiting for more. */
  unread(options?: Place): Array<Message>
}

/** A message that a bot sent or edited. */
export interface Delivery {
  readonly type: "message_sent" | "message_edited"
  readonly bot_id: number
  readonly message: Message
}

/** What a user needs from their test. */
export interface Surroundings {
  readonly pace: Pace
  readonly deliveries: ReadonlyArray<Delivery>
  /** Adds the transcript to an error. */
  readonly explain: (error: unknown) => unknown
}

const isAt = ({ bot_id, message }: Delivery, { chat, bot }: Place): boolean => {
  const id = typeof chat === "object" ? chat.id : chat
  return (
    (bot === undefined || bot.me.id === bot_id) &&
    (id === undefined || id === (message.business_connection_id ?? message.chat.id))
  )
}

const isNotOnScreen = (error: unknown): boolean => error instanceof Error && error.name === "NotOnScreen"

/** Gives an emulated user a test's way of waiting. */
export const testUser = (user: EmulatedUser, { pace, deliveries, explain }: Surroundings): TestUser => {
  const inbox: Array<Delivery> = []
  let sorted = deliveries.length

  const canSee = ({ chat, direct_messages_topic, receiver_user }: Message): boolean => {
    const only = receiver_user?.id ?? direct_messages_topic?.topic_id ?? (chat.type === "private" ? chat.id : undefined)
    return only === undefined ? user.chats().some(({ id }) => id === chat.id) : only === user.id
  }

  const waiting = (type: Delivery["type"], place: Place): Array<Delivery> => {
    for (; sorted < deliveries.length; sorted++)
      if (canSee(deliveries[sorted]!.message)) inbox.push(deliveries[sorted]!)
    return inbox.filter((delivery) => delivery.type === type && isAt(delivery, place))
  }

  const read = (delivery: Delivery): Message => inbox.splice(inbox.indexOf(delivery), 1)[0]!.message

  const next =
    (type: Delivery["type"], what: string) =>
    async (options: NextOptions = {}): Promise<Message> => {
      if (await pace.until(() => waiting(type, options).length > 0, options.within)) {
        return read(waiting(type, options)[0]!)
      }
      throw explain(new Error(`${user.user.first_name} got no ${what}. ${pace.excuse(options.within)}`))
    }

  const perform = async (act: () => unknown): Promise<unknown> => {
    let outcome: { readonly value: unknown } | { readonly error: unknown } | undefined
    const attempt = (): boolean => {
      if (outcome !== undefined && "value" in outcome) return true
      try {
        outcome = { value: act() }
        return true
      } catch (error) {
        outcome = { error }
        // The button may still be on its way.
        return !isNotOnScreen(error)
      }
    }
    if (!attempt()) await pace.until(attempt)
    if ("error" in outcome!) throw explain(outcome.error)
    await pace.react()
    return outcome!.value
  }

  const { "~actions": actions, ...views } = user
  const awaiting = Object.entries(actions).map(([name, action]: [string, (...args: Array<unknown>) => unknown]) => [
    name,
    (...args: Array<unknown>) => perform(() => action(...args))
  ])
  return {
    ...views,
    ...(Object.fromEntries(awaiting) as Awaiting<UserActions>),
    nextMessage: next("message_sent", "new message"),
    nextEdit: next("message_edited", "edit of a message"),
    unread: (place = {}) => waiting("message_sent", place).map(read)
  }
}
