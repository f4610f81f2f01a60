import type { FromSandbox, Request, ToSandbox } from "../runner/messages.ts"

/** The sandbox's side of its line to the page. */
export class Bridge {
  readonly #port: MessagePort
  readonly #waiting = new Map<number, PromiseWithResolvers<unknown>>()
  readonly #listeners: Array<(message: ToSandbox) => void> = []
  #last_id = 0

  constructor(port: MessagePort) {
    this.#port = port
    port.onmessage = ({ data }: MessageEvent<ToSandbox>) => {
      if (data.type === "ping") this.send({ type: "pong" })
      if (data.type !== "reply") return this.#listeners.forEach((listener) => listener(data))
      const waiter = this.#waiting.get(data.id)
      this.#waiting.delete(data.id)
      if (data.error === undefined) waiter?.resolve(data.value)
      else waiter?.reject(new Error(data.error))
    }
  }

  send(message: FromSandbox): void {
    this.#port.postMessage(message)
  }

  listen(listener: (message: ToSandbox) => void): void {
    this.#listeners.push(listener)
  }

  ask<A>(request: Request, signal?: AbortSignal): Promise<A> {
    const [id, waiter] = [++this.#last_id, Promise.withResolvers<unknown>()]
    this.#waiting.set(id, waiter)
    signal?.addEventListener("abort", () => this.send({ type: "abort", id }), { once: true })
    this.send({ type: "request", id, request })
    return waiter.promise as Promise<A>
  }
}
