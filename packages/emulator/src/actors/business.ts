import type { Message } from "@telefect/api"
import { enqueue } from "../updates/enqueue.ts"
import { botState } from "../world/bot.ts"
import { shownConnection } from "../world/business.ts"
import { botMessages } from "../world/chat.ts"
import type { BusinessRight } from "../world/rights.ts"
import type { BusinessState, Person, World } from "../world/world.ts"
import { personOf, type WhichBot } from "./place.ts"

/** Which bot answers for an account, and what it may do. */
export interface ConnectOptions extends WhichBot {
  /** By default it may reply, mark messages as read, and delete any of them. */
  readonly rights?: ReadonlyArray<BusinessRight> | undefined
}

/** Whose account a bot answers for. The connection is there from the start, so the bot gets no update about it. */
export interface BusinessOptions extends ConnectOptions {
  readonly owner: { readonly id: number }
}

/**
 * A business connection. A customer writes to its owner with `user.send(text, { chat: business })`, and the owner
 * answers with `owner.send(text, { chat: business, customer })`.
 */
export interface EmulatedBusiness {
  /** The `business_connection_id`. */
  readonly id: string
  /** What the bot has sent in the owner's name, to one customer or to each in turn. */
  messages(customer?: { readonly id: number }): Array<Message>
  /** The messages of a customer's that the bot has not marked as read. */
  unread(customer: { readonly id: number }): Array<Message>
}

const DEFAULT_RIGHTS: ReadonlyArray<BusinessRight> = [
  "can_reply",
  "can_read_messages",
  "can_delete_sent_messages",
  "can_delete_all_messages"
]

const asEmulated = ({ id, chats, read_up_to }: BusinessState): EmulatedBusiness => ({
  id,
  messages: (customer) =>
    [...chats.values()].filter(({ info }) => customer === undefined || info.id === customer.id).flatMap(botMessages),
  unread: (customer) =>
    [...(chats.get(customer.id)?.messages.values() ?? [])]
      .map(({ message }) => message)
      .filter(({ from, message_id }) => from?.id === customer.id && message_id > (read_up_to.get(customer.id) ?? 0))
})

const activeConnection = (world: World, owner: Person): BusinessState | undefined =>
  [...world.business_connections.values()].find((connection) => connection.owner === owner && connection.is_enabled)

/** Makes a connection, or changes the rights of the one that is there. */
const connect = (
  world: World,
  owner: Person,
  { bot: which, rights = DEFAULT_RIGHTS }: ConnectOptions
): BusinessState => {
  const bot = botState(world, which)
  const connection = activeConnection(world, owner) ?? {
    id: `business-${world.next("business")}`,
    bot,
    owner,
    date: world.date(),
    chats: new Map(),
    last_heard: new Map(),
    read_up_to: new Map(),
    rights: new Set(),
    is_enabled: true
  }
  if (connection.bot !== bot) {
    throw new Error(
      `${owner.user.first_name} has another business bot, and can have only one. Call disconnectBot() first.`
    )
  }
  connection.rights = new Set(rights)
  world.business_connections.set(connection.id, connection)
  return connection
}

const announce = (world: World, state: BusinessState): void => {
  const connection = shownConnection(state)
  world.emit({ type: "business_changed", connection })
  enqueue(world, state.bot, { business_connection: connection })
}

export const addBusiness = (world: World, options: BusinessOptions): EmulatedBusiness =>
  asEmulated(connect(world, personOf(world, options.owner), options))

export const connectBot = (world: World, owner: Person, options: ConnectOptions): EmulatedBusiness => {
  const connection = connect(world, owner, options)
  announce(world, connection)
  return asEmulated(connection)
}

export const disconnectBot = (world: World, owner: Person): void => {
  const connection = activeConnection(world, owner)
  if (connection === undefined)
    throw new Error(`${owner.user.first_name} has no business bot. Call connectBot() first.`)
  connection.is_enabled = false
  for (const chat of connection.chats.values()) chat.bots.set(connection.bot, "left")
  announce(world, connection)
}
