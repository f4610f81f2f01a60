import type { Update } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import { outsideEvents } from "../events/outside.ts"
import { deadLettersOf } from "../inbox/dead-letters.ts"
import type { BotError } from "../model/bot-error.ts"
import { readUpdate } from "../model/incoming.ts"
import { currentWork } from "../model/work.ts"
import { AN_UPDATE, isUpdate } from "../source/update-shape.ts"
import { sessionHandle } from "../state/session-handle.ts"
import { doneOf, isCleanEnd } from "./done.ts"
import type { BotHealth, BotInstance } from "./instance.ts"
import type { Shutdown } from "./shutdown.ts"
import type { Stages } from "./stages.ts"

/** What a running bot has besides its stages. */
interface Running {
  readonly fiber: Fiber.Fiber<void, BotError>
  readonly shutdown: Shutdown
  readonly reload: (next: unknown) => void
  /** Whether its program hears of a failure by joining the fiber, as an Effect program does. */
  readonly is_joined: boolean
}

const statusOf = ({ env, introduction }: Stages, fiber: Running["fiber"]): BotHealth["status"] => {
  const exit = fiber.pollUnsafe()
  if (exit !== undefined) return isCleanEnd(exit) ? "stopped" : "failed"
  if (env.life.stopping) return "stopping"
  return introduction.me() ? "running" : "starting"
}

const healthOf = (stages: Stages, fiber: Running["fiber"]): BotHealth => {
  const status = statusOf(stages, fiber)
  const { is_working = true, ms_since_last_poll = 0 } = stages.source.health?.() ?? {}
  const store_error = stages.storage.journal.connection.error
  const { state, waiting } = stages.telegram.sender
  return {
    status,
    healthy: status === "running" && is_working && store_error === undefined && state !== "paused",
    ms_since_last_poll,
    poll_error: stages.errors.current,
    store_error,
    pending: stages.dispatcher.pending,
    ms_behind: stages.inbox.behind,
    sending: state,
    waiting_calls: waiting,
    ...(stages.node && { cluster: stages.node.health() })
  }
}

const handleUpdate = async ({ env, program, intake, dispatcher }: Stages, update: Update): Promise<void> => {
  if (!isUpdate(update)) throw new TypeError(`handleUpdate takes ${AN_UPDATE}, but got ${Check.show(update)}.`)
  if (program.current.mode === "batch") throw new Error("handleUpdate needs rules, and this bot is in batch mode.")
  const held = intake.isDurable ? undefined : dispatcher.currentJob()?.lane
  const incoming = held === undefined ? undefined : readUpdate(update)
  if (incoming !== undefined && "lane" in incoming && incoming.lane === held) {
    throw new Error(
      "handleUpdate was called by a handler of that same chat, and would wait for it for ever. Use an event, or ctx.next."
    )
  }
  if (await Effect.runPromiseWith(env.context)(intake.take(update))) return
  throw new Error(`The bot stopped before update ${update.update_id} was finished. Hand it in again after a restart.`)
}

/** The face that a running bot shows to its user. */
export const instanceOf = (stages: Stages, running: Running): BotInstance<unknown> => {
  const { env, storage, post, dispatcher, broadcasts } = stages
  const { fiber, shutdown } = running
  const done = doneOf(fiber)
  return {
    done,
    reload: running.reload,
    fiber: () => {
      if (running.is_joined) done.catch(() => {})
      return fiber
    },
    stop: () => {
      const work = currentWork()
      const isInside = work?.inUserCode && dispatcher.work().includes(work)
      const drained = isInside ? env.fork(shutdown.fromInside(work)) : fiber
      env.life.halt()
      return new Promise((resolve) => drained.addObserver(() => resolve()))
    },
    health: () => healthOf(stages, fiber),
    handleUpdate: (update) => handleUpdate(stages, update),
    session: (session) => sessionHandle(env.life, storage, session),
    deadLetters: deadLettersOf(env.life, storage, (rows, also) => post.rows(rows, also)),
    undelivered: stages.undelivered.api((rows, also) => post.rows(rows, also)),
    ...broadcasts.api,
    ...outsideEvents(env.life, storage, post, dispatcher)
  }
}
