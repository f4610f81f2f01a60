import type { Update } from "@telefect/api"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { addBusiness, type BusinessOptions, type EmulatedBusiness } from "./actors/business.ts"
import { addChannel, type ChannelOptions, type EmulatedChannel } from "./actors/channel.ts"
import { addDirectMessages, type DirectMessagesOptions, type EmulatedDirectMessages } from "./actors/direct-messages.ts"
import { addGroup, type EmulatedGroup, type GroupOptions } from "./actors/group.ts"
import type { WhichBot } from "./actors/place.ts"
import { addUser, type EmulatedUser, type UserOptions } from "./actors/user.ts"
import { checkFault, known } from "./known-options.ts"
import { type ApiCall, CallLog } from "./server/call-log.ts"
import { addStub } from "./server/dispatch.ts"
import { type Fault, Faults } from "./server/faults.ts"
import { handle, type Server } from "./server/handle.ts"
import { enqueue } from "./updates/enqueue.ts"
import { runWebhooks } from "./webhook/delivery.ts"
import type { ConnectionFault, WireRequest, WireResponse } from "./wire/http.ts"
import { unauthorized } from "./wire/refusal.ts"
import { addBot, botState } from "./world/bot.ts"
import { openCallbackQuery } from "./world/callback-queries.ts"
import type { EmulatorEvent } from "./world/events.ts"
import type { BotOptions, WiredOptions } from "./world/options.ts"
import { type Bot, World } from "./world/world.ts"

/** A method's result, or a function from the decoded parameters to it. */
export type StubResult = ((params: Readonly<Record<string, unknown>>) => unknown) | object | string | number | boolean

/** A Telegram in memory, as a test sees it: the test plays the users, and the network. */
export interface EmulatedTelegram {
  /** The default bot. */
  readonly bot: Bot
  addBot(options?: BotOptions): Bot

  user(options: UserOptions): EmulatedUser
  group(options: GroupOptions): EmulatedGroup
  channel(options: ChannelOptions): EmulatedChannel
  business(options: BusinessOptions): EmulatedBusiness
  directMessages(options: DirectMessagesOptions): EmulatedDirectMessages

  /**
   * Queues any update, however odd, and gives its id: undefined if `allowed_updates` or a cap kept it out. Its lifetime
   * runs from now. It changes nothing else in the world, except that a query can then be answered.
   */
  pushUpdate(update: object, options?: WhichBot): number | undefined
  /** The updates that are neither confirmed nor expired, oldest first. */
  pendingUpdates(options?: WhichBot): Array<Update>
  /** Discards the queue and numbers updates from `next_id` on, as Telegram does after a quiet week. */
  restartUpdateIds(next_id?: number, options?: WhichBot): void
  /** From now on the bot gets 401, starting with its waiting poll. */
  revokeToken(options?: WhichBot): void

  /** The bytes of a file that a bot or a user sent. Throws if there is no such file. */
  fileContent(file_id: string): Uint8Array
  /** Lets bots send this URL as a file. The emulator never fetches anything, so any other URL is refused. */
  hostFile(url: string, content: Uint8Array): void

  /** The latest calls, in order of arrival. Downloads are not calls. */
  readonly calls: ReadonlyArray<ApiCall>
  /** Calls the listener, synchronously, with every event. Returns the way to stop. */
  subscribe(listener: (event: EmulatorEvent) => void): () => void
  /** Supplies the result of any method, even one newer than the spec, in place of running it. Returns the undo. */
  stub(method: string, result: StubResult): () => void
  /** Makes the next matching requests go wrong. Faults take their turns, oldest first. Returns the undo. */
  fault(fault: Fault): () => void
}

/** An emulator with its side of the wire, which is how bots reach it. */
export interface Emulator extends EmulatedTelegram {
  /** Answers one HTTP request. It waits only for a long poll, a held 409, latency or a stall. */
  handle(request: WireRequest): Effect.Effect<WireResponse, ConnectionFault>
  /** Delivers updates to the bots' webhooks through `deliver_webhook`, until interrupted. Polling needs none of it. */
  readonly run: Effect.Effect<never>
  /** False during an outage: while there is a `refuse` fault with `times: Infinity` and no method or chat. */
  readonly reachable: boolean
}

const assemble = (world: World, options: WiredOptions): Emulator => {
  const faults = new Faults()
  const server: Server = { world, faults, stubs: new Map(), log: new CallLog(options.max_calls ?? 10_000) }
  const newBot = (bot_options?: BotOptions): Bot => {
    const { token, me } = addBot(world, bot_options)
    return { token, me }
  }
  const changeFaults = <A>(change: () => A): A => {
    const before = faults.reachable
    const result = change()
    if (faults.reachable !== before) world.emit({ type: "reachability_changed", reachable: !before })
    return result
  }

  return {
    bot: newBot(options),
    addBot: (bot = {}) => newBot(known.bot(bot)),
    handle: (request) => handle(server, request),
    run: Effect.suspend(() => runWebhooks(world, (request) => handle(server, request))),

    user: (user) => addUser(world, known.user(user)),
    group: (group) => addGroup(world, known.group(group)),
    channel: (channel) => addChannel(world, known.channel(channel)),
    business: (business) => addBusiness(world, known.business(business)),
    directMessages: (direct) => addDirectMessages(world, known.directMessages(direct)),

    pushUpdate: (update, which) => {
      const bot = botState(world, which?.bot)
      const query = "callback_query" in update ? update.callback_query : undefined
      if (Predicate.isObject(query) && typeof query.id === "string") openCallbackQuery(world, bot, query.id)
      return enqueue(world, bot, update)
    },
    pendingUpdates: (which) => {
      const { queue, poller } = botState(world, which?.bot)
      poller.catchUp(world.now())
      return queue.read(Infinity, world.now()).map(({ json }) => JSON.parse(json) as Update)
    },
    restartUpdateIds: (next_id, which) => botState(world, which?.bot).queue.restart(next_id),
    revokeToken: (which) => {
      const bot = botState(world, which?.bot)
      bot.revoked = true
      bot.poller.terminate(unauthorized(), world.now())
    },

    fileContent: (file_id) => {
      const file = world.files.get(file_id)
      if (file === undefined) throw new Error(`No file has the id ${JSON.stringify(file_id)}.`)
      return file.file_content.slice()
    },
    hostFile: (url, content) => void world.web.set(url, new Uint8Array(content)),

    calls: server.log.calls,
    subscribe: (listener) => {
      world.listeners.add(listener)
      return () => void world.listeners.delete(listener)
    },
    stub: (method, result) => addStub(server.stubs, method, result),
    fault: (fault) => {
      checkFault(fault, (key) => server.stubs.has(key))
      const remove = changeFaults(() => faults.add(fault))
      return () => changeFaults(remove)
    },
    get reachable() {
      return faults.reachable
    }
  }
}

/**
 * Makes an emulator that tells the time by the current `Clock`. It starts no fibers, so it needs no closing.
 *
 * Under a `TestClock`, remember that a waiting poll answers 1 ms after an update, as Telegram's does.
 */
export const makeEmulator = (options: WiredOptions = {}): Effect.Effect<Emulator> =>
  Clock.clockWith((clock) => Effect.sync(() => assemble(new World(clock, known.emulator(options)), options)))
