import * as Effect from "effect/Effect"
import * as FiberMap from "effect/FiberMap"
import * as FiberSet from "effect/FiberSet"
import * as Semaphore from "effect/Semaphore"
import type { Exchange } from "../server/inflict.ts"
import type { WireRequest } from "../wire/http.ts"
import { attached } from "../world/attached.ts"
import type { EmulatorEvent } from "../world/events.ts"
import type { BotState, World } from "../world/world.ts"
import { Courier } from "./courier.ts"

/** Two runs at once would deliver everything twice, so a second one waits for the first to end. */
const turnOf = attached<World, Semaphore.Semaphore>(() => Semaphore.makeUnsafe(1))

/** Delivers every bot's updates to its webhook, until interrupted. `invoke` runs the calls that responses carry. */
export const runWebhooks = (world: World, invoke: (request: WireRequest) => Exchange): Effect.Effect<never> =>
  Effect.gen(function* () {
    const fork = yield* FiberSet.makeRuntime<never, void, never>()
    const replace = yield* FiberMap.makeRuntime<never, number, never, void>()
    const couriers = new Map<number, Courier | undefined>()
    const startCall = (request: WireRequest): void => void fork(Effect.ignore(invoke(request)))

    const follow = (bot: BotState): void => {
      const courier = bot.webhook && new Courier(world, bot, bot.webhook, startCall)
      couriers.set(bot.me.id, courier)
      replace(bot.me.id, courier?.run() ?? Effect.void)
    }
    const listener = (event: EmulatorEvent): void => {
      if (event.type === "webhook_changed") follow(world.bots.get(event.bot_id)!)
      else if (event.type === "update_made") couriers.get(event.bot_id)?.wake()
    }
    yield* Effect.acquireRelease(
      Effect.sync(() => world.listeners.add(listener)),
      () => Effect.sync(() => world.listeners.delete(listener))
    )
    for (const bot of world.bots.values()) follow(bot)
    return yield* Effect.never
  }).pipe(Effect.scoped, turnOf(world).withPermits(1))
