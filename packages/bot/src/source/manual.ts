import type { Update } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Effect from "effect/Effect"
import { currentWork } from "../current-work.ts"
import { readUpdate } from "../incoming.ts"
import type { Source, Surroundings } from "./source.ts"
import { AN_UPDATE, isUpdate } from "./update-shape.ts"

/** The source of a bot whose updates are all handed in. */
export const MANUAL: Source = {
  run: () => Effect.never,
  flush: () => {},
  confirm: () => Effect.void,
  health: () => ({ is_working: true, ms_since_last_poll: 0 })
}

/** The running bot's `handleUpdate`. */
export const handleUpdate = async ({ runtime, intake, dispatcher }: Surroundings, update: Update): Promise<void> => {
  if (!isUpdate(update)) throw new TypeError(`handleUpdate takes ${AN_UPDATE}, but got ${Check.show(update)}.`)
  if (runtime.program.mode === "batch") throw new Error("handleUpdate needs rules, and this bot is in batch mode.")
  const held = runtime.storage.isDurable ? undefined : dispatcher.laneOf(currentWork())
  const incoming = held === undefined ? undefined : readUpdate(update)
  if (incoming !== undefined && "lane" in incoming && incoming.lane === held) {
    throw new Error(
      "handleUpdate was called by a handler of that same chat, and would wait for it for ever. Use an event, or ctx.next."
    )
  }
  if (await Effect.runPromiseWith(runtime.context)(intake.take(update))) return
  throw new Error(`The bot stopped before update ${update.update_id} was finished. Hand it in again after a restart.`)
}
