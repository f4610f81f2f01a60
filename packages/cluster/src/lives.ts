import { BotError, type BotInstance, type Session, type SessionHandle } from "@telefect/bot"
import { doneOf, type Env, type OpenNode } from "@telefect/bot/cluster-parts"
import { backoff, messageOf } from "@telefect/client"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { openNode } from "./node.ts"
import type { NodeSettings } from "./options.ts"

type Bot = BotInstance<unknown>

const LONGEST_PAUSE = 5000
const PASSING = ["StoreUnavailable", "CannotListen"]

/** Once a node has started, its store is "in use" for one reason only: others have taken its fence away. */
const isEviction = (error: unknown): boolean => error instanceof BotError && error.reason._tag === "StoreInUse"

/**
 * Runs a bot as a node. One that has been shut out can trust nothing that it has in memory, so its engine is started anew,
 * behind an instance that stays the same.
 */
export const runLives = <E>(
  settings: NodeSettings,
  start: (open: OpenNode) => Effect.Effect<Bot, E>,
  is_effect: boolean,
  release: Effect.Effect<void>
): Effect.Effect<Bot, E> =>
  Effect.gen(function* () {
    let life: Env["life"] | undefined
    const open: OpenNode = (env, ...rest) => ((life = env.life), openNode(settings)(env, ...rest))
    const begin = Effect.tap(start(open), (bot) => Effect.sync(() => void bot.done.catch(() => {})))
    let current = yield* begin
    /** Set between two lives. */
    let next: Promise<unknown> | undefined

    const again = (failures: number): Effect.Effect<Bot, BotError> =>
      Effect.catch(begin, (error) =>
        error instanceof BotError && PASSING.includes(error.reason._tag)
          ? Effect.logWarning(`${messageOf(error)} The node keeps trying.`).pipe(
              Effect.andThen(backoff(failures + 1, LONGEST_PAUSE)),
              Effect.flatMap((pause) => Effect.delay(again(failures + 1), pause))
            )
          : Effect.fail(error as unknown as BotError)
      )

    const lives = Effect.gen(function* () {
      for (;;) {
        const exit = yield* Fiber.await(current.fiber())
        if (exit._tag === "Success" || !isEviction(Cause.squash(exit.cause))) return yield* exit
        // A signal, or a handler's `stop()`, reaches only the life that it came in.
        if (life?.wasToldToStop) return
        const joining = yield* Effect.forkChild(again(0))
        next = new Promise((resolve) => joining.addObserver(resolve))
        current = yield* Fiber.join(joining)
        next = undefined
      }
    })
    const stopCurrent = Effect.suspend(() => Fiber.interrupt(current.fiber()))
    const fiber = yield* Effect.forkDetach(lives.pipe(Effect.ensuring(stopCurrent), Effect.ensuring(release)), {
      startImmediately: true
    })
    const done = doneOf(fiber)

    const using = async <A>(use: (bot: Bot) => Promise<A>): Promise<A> => {
      if (next !== undefined) await next.then(() => Promise.resolve())
      return use(current)
    }

    return {
      done,
      fiber: () => {
        if (is_effect) done.catch(() => {})
        return fiber
      },
      stop: async () => {
        // A handler that awaits this must not be waited for, which the life itself sees to.
        const stopped = current.stop()
        if (next !== undefined) fiber.interruptUnsafe()
        await stopped
        if (current.fiber().pollUnsafe() !== undefined) await Effect.runPromise(Fiber.interrupt(fiber))
      },
      reload: (rules) => {
        current.reload(rules)
        void next?.then(() => using(async (bot) => bot.reload(rules)))
      },
      health: () => (next && !fiber.pollUnsafe() ? { ...current.health(), status: "starting" } : current.health()),
      handleUpdate: (update) => using((bot) => bot.handleUpdate(update)),
      emit: (...args) => using((bot) => bot.emit(...args)),
      schedule: (...args) => using((bot) => bot.schedule(...args)),
      cancel: (...args) => using((bot) => bot.cancel(...args)),
      inChat: (...args) => using((bot) => bot.inChat(...args)),
      broadcast: (options) => using((bot) => bot.broadcast(options)),
      broadcasts: {
        get: (id) => using((bot) => bot.broadcasts.get(id)),
        list: () => using((bot) => bot.broadcasts.list())
      },
      deadLetters: {
        list: () => using((bot) => bot.deadLetters.list()),
        retry: (id) => using((bot) => bot.deadLetters.retry(id)),
        drop: (id) => using((bot) => bot.deadLetters.drop(id))
      },
      undelivered: {
        list: () => using((bot) => bot.undelivered.list()),
        retry: (id) => using((bot) => bot.undelivered.retry(id)),
        drop: (id) => using((bot) => bot.undelivered.drop(id))
      },
      session: <A>(session: Session<A>): SessionHandle<A> => ({
        get: (address) => using((bot) => bot.session(session).get(address)),
        update: (address, change) => using((bot) => bot.session(session).update(address, change)),
        reset: (address) => using((bot) => bot.session(session).reset(address)),
        async *list() {
          yield* await using(async (bot) => bot.session(session).list())
        }
      })
    } satisfies Bot
  })
