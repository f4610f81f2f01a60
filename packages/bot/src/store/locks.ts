import { ShortStayMap } from "@telefect/client"
import * as Effect from "effect/Effect"

/** Someone who takes locks, and gives them all back together. */
export class Holder {
  readonly held: Array<string> = []
  #awaited: Set<string> | undefined
  /** Lets go of everything and begins again, if it can. */
  giveWay: (() => void) | undefined

  get awaited(): Set<string> {
    return (this.#awaited ??= new Set())
  }
}

interface Lock {
  holder: Holder
  /** Most locks are never waited for. */
  line: Set<{ readonly holder: Holder; readonly grant: () => void }> | undefined
}

/** A lock for each key, first come first served. A key that nobody holds costs nothing. */
export class Locks {
  readonly #locks = new ShortStayMap<string, Lock>()

  isHeld(key: string): boolean {
    return this.#locks.has(key)
  }

  /** Takes a lock if that needs no wait. Its holder may take it again. */
  tryTake(key: string, holder: Holder): boolean {
    return this.#tryTake(key, holder)
  }

  /** Whether the lock's holder is that one, or waits for it, directly or through others. */
  dependsOn(key: string, holder: Holder, seen: Set<Holder> = new Set()): boolean {
    const other = this.#locks.get(key)?.holder
    if (other === undefined || seen.has(other)) return false
    return other === holder || [...other.awaited].some((next) => this.dependsOn(next, holder, seen.add(other)))
  }

  take(key: string, holder: Holder): Effect.Effect<void> {
    return Effect.callback((resume) => {
      if (this.#tryTake(key, holder)) return resume(Effect.void)
      const line = (this.#locks.get(key)!.line ??= new Set())
      const place = { holder, grant: () => resume(Effect.void) }
      line.add(place)
      holder.awaited.add(key)
      return Effect.sync(() => {
        line.delete(place)
        holder.awaited.delete(key)
      })
    })
  }

  releaseAll(holder: Holder): void {
    for (const key of holder.held.splice(0)) {
      const lock = this.#locks.get(key)!
      const next = lock.line?.values().next().value?.holder
      if (next === undefined) {
        this.#locks.delete(key)
        continue
      }
      lock.holder = next
      next.held.push(key)
      next.awaited.delete(key)
      const granted = [...lock.line!].filter((place) => place.holder === next)
      for (const place of granted) lock.line!.delete(place)
      for (const { grant } of granted) grant()
    }
  }

  /** Runs an Effect while holding one lock. */
  with<A, E>(key: string, effect: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return Effect.suspend(() => {
      const holder = new Holder()
      const release = Effect.sync(() => this.releaseAll(holder))
      return Effect.ensuring(Effect.andThen(this.take(key, holder), effect), release)
    })
  }

  /** Apart from `tryTake`, which a cluster overrides, so that `take` stays a matter of this process. */
  #tryTake(key: string, holder: Holder): boolean {
    const lock = this.#locks.get(key)
    if (lock !== undefined) return lock.holder === holder
    this.#locks.set(key, { holder, line: undefined })
    holder.held.push(key)
    return true
  }
}
