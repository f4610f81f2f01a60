import type { ResponseParameters } from "@telefect/api"
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"

/** What goes wrong. Only `latency`, `cut` and a `drop` that comes `after` let the call take effect. */
export type FaultEffect =
  | { readonly kind: "flood"; readonly retry_after: number }
  | {
      readonly kind: "error"
      readonly error_code: number
      readonly description: string
      readonly parameters?: ResponseParameters | undefined
    }
  | { readonly kind: "html"; readonly status: number }
  | { readonly kind: "latency"; readonly duration: Duration.Input }
  | { readonly kind: "stall" }
  | { readonly kind: "refuse" }
  | { readonly kind: "drop"; readonly when: "before" | "after" }
  | { readonly kind: "cut" }

/** Something that goes wrong, and which requests it befalls. */
export type Fault = FaultEffect & {
  /** A method's name, or `"download"` for files. Every request, if left out. */
  readonly method?: string | undefined
  readonly chat_id?: number | string | undefined
  /** How many requests. 1 by default; may be `Infinity`. */
  readonly times?: number | undefined
}

interface Armed {
  readonly fault: Fault
  left: number
}

/** Lets a test write `sendMessage` or `send_message`. */
export const methodKey = (name: string): string => name.replaceAll("_", "").toLowerCase()

const befalls = (fault: Fault, method: string, chat_id: string): boolean =>
  (fault.method === undefined || methodKey(fault.method) === methodKey(method)) &&
  (fault.chat_id === undefined || String(fault.chat_id) === chat_id)

/** The faults that are waiting for a request, oldest first. */
export class Faults {
  readonly #armed = new Set<Armed>()

  /** False during an outage: a `refuse` of every request, with no end. */
  get reachable(): boolean {
    return ![...this.#armed].some(
      ({ fault, left }) =>
        fault.kind === "refuse" && left === Infinity && fault.method === undefined && fault.chat_id === undefined
    )
  }

  add(fault: Fault): () => void {
    if (fault.kind === "latency" && Option.isNone(Duration.fromInput(fault.duration))) {
      throw new TypeError('A latency needs a duration: milliseconds, or a text such as "2 seconds".')
    }
    const armed = { fault, left: fault.times ?? 1 }
    if (armed.left > 0) this.#armed.add(armed)
    return () => void this.#armed.delete(armed)
  }

  /** Uses up what befalls one request: the oldest latency that matches, and then the oldest other fault. */
  take(method: string, chat_id: string): Array<Fault> {
    if (this.#armed.size === 0) return []
    const matching = [...this.#armed].filter(({ fault }) => befalls(fault, method, chat_id))
    const latency = matching.find(({ fault }) => fault.kind === "latency")
    const other = matching.find(({ fault }) => fault.kind !== "latency")
    const taken = [latency, other].filter((armed) => armed !== undefined)
    for (const armed of taken) if (--armed.left <= 0) this.#armed.delete(armed)
    return taken.map(({ fault }) => fault)
  }
}
