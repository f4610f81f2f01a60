import type { BotInstance } from "@telefect/bot"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"

type Instance = BotInstance<unknown>

/** What a program that calls `run()` gets back: whichever bot the command runs at the moment. */
export class StandIn {
  /** Comes once a bot has started. */
  readonly instance: Deferred.Deferred<Instance> = Deferred.makeUnsafe()
  readonly #ended = Deferred.makeUnsafe<void>()
  #current: Instance | undefined

  adopt(instance: Instance): void {
    const is_first = this.#current === undefined
    this.#current = instance
    if (!is_first) return
    const fiber = Effect.runFork(Deferred.await(this.#ended))
    const own = { done: new Promise<void>((resolve) => fiber.addObserver(() => resolve())), fiber: () => fiber }
    const get = (_: Instance, key: PropertyKey): unknown => Reflect.get(key in own ? own : this.#current!, key)
    Deferred.doneUnsafe(this.instance, Effect.succeed(new Proxy({ ...instance }, { get })))
  }

  /** Lets the program go on past `done`. */
  end(): void {
    Deferred.doneUnsafe(this.#ended, Effect.void)
  }
}
