// Records a bot's sends at its TLS sockets, so that nothing rests on the bot's own account of them.
import { TLSSocket } from "node:tls"
import { now } from "./clock.ts"
import { answer, type Attempt } from "./harness.ts"

/** Calls `note` with the text of each chunk that any socket's `method` is given. */
const watch = (method: "write" | "push", note: (socket: TLSSocket, text: string) => void): void => {
  const original = TLSSocket.prototype[method]
  TLSSocket.prototype[method] = function (this: TLSSocket, ...given: Array<unknown>): boolean {
    if (given[0] !== null) note(this, String(given[0]))
    return Reflect.apply(original, this, given) as boolean
  }
}

/** Answers `attempts`. The record grows with every send, so a run that measures memory keeps none. */
export const recordAttempts = (): void => {
  const attempts: Array<Attempt> = []
  const open = new WeakMap<TLSSocket, Attempt>()
  const watched = new WeakSet<TLSSocket>()
  const end = (socket: TLSSocket, failed: boolean): void => {
    Object.assign(open.get(socket) ?? {}, { ended: now(), failed })
    open.delete(socket)
  }

  watch("write", (socket, chunk) => {
    // Of all the bodies that these bots send, only a message's has a text.
    const text = /"text":"([^"]*)"/.exec(chunk)?.[1]
    if (text === undefined) return
    const attempt = { text, began: now(), failed: false }
    attempts.push(attempt)
    open.set(socket, attempt)
    if (watched.has(socket)) return
    watched.add(socket)
    for (const event of ["end", "error", "close"]) socket.prependListener(event, () => end(socket, true))
  })
  watch("push", (socket, chunk) => {
    if (chunk.startsWith("HTTP/1.1 ")) end(socket, chunk.startsWith("HTTP/1.1 5"))
  })
  answer("attempts", () => attempts)
}
