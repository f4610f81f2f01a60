import { once } from "node:events"
import { createServer, type RequestListener } from "node:http"
import type { AddressInfo } from "node:net"
import type { MethodName } from "@telefect/api"
import { METHODS } from "@telefect/api/table"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { expect, onTestFinished } from "vitest"
import { type Emulator, makeEmulator, type WireResponse } from "../../src/index.ts"
import { deliverToLoopback, serveEmulator } from "../../src/node.ts"
import { bytes, driverFor } from "../driver.ts"

/** A bot written with another framework. */
export interface Peer {
  /** Resolves once the bot has stopped. */
  poll(): Promise<void>
  stop(): Promise<void>
  setWebhook(url: string, secret_token: string): Promise<unknown>
  /** The framework's own request handler. */
  webhook(secret_token: string): RequestListener
}

export type MakePeer = (token: string, base_url: string, onError: (error: unknown) => void) => Peer

const NAMES = new Map(Object.entries(METHODS).map(([name, { wire_name }]) => [wire_name, name as MethodName]))

/** The driver checks every result that passes through it, so a recorded response is played back to it. */
const checkAgainstSchemas = (emulator: Emulator, method: string, response: WireResponse) => {
  const name = NAMES.get(method)!
  return Effect.asVoid(driverFor({ ...emulator, handle: () => Effect.succeed(response) }).call(name))
}

/** Serves an emulator on loopback for one test, and checks afterwards all that the peer was sent. */
export const stage = async (makePeer: MakePeer) => {
  const sent: Array<readonly [method: string, response: WireResponse]> = []
  const emulator = await Effect.runPromise(
    makeEmulator({
      local_mode: true,
      deliver_webhook: (request) => {
        sent.push(["getUpdates", { status: 200, headers: {}, body: bytes(`{"ok":true,"result":[${request.body}]}`) }])
        return deliverToLoopback(request)
      }
    })
  )
  const handle: Emulator["handle"] = (request) =>
    Effect.map(emulator.handle(request), (response) => {
      const method = /^\/bot[^/]+\/(\w+)/.exec(request.url)?.[1]
      if (method !== undefined && response.status === 200) sent.push([method, response])
      return response
    })
  const scope = Scope.makeUnsafe()
  const { base_url } = await Effect.runPromise(Scope.provide(serveEmulator({ ...emulator, handle }), scope))

  const failure = Promise.withResolvers<never>()
  const errors: Array<unknown> = []
  const newPeer = (): Peer =>
    makePeer(emulator.bot.token, base_url, (error) => {
      errors.push(error)
      failure.reject(error)
    })
  failure.promise.catch(() => {})

  // These run last to first, so the peer has stopped by then.
  onTestFinished(async () => {
    await Effect.runPromise(Scope.close(scope, Exit.void))
    expect(errors).toEqual([])
    expect(sent.map(([method]) => method)).toContain("getUpdates")
    await Effect.runPromise(Effect.forEach(sent, (each) => checkAgainstSchemas(emulator, ...each)))
  })

  /** Looks again at each of the emulator's events, until there is something to see or the peer fails. */
  const until = <A>(look: () => A | undefined | false): Promise<A> => {
    const seen = Promise.withResolvers<A>()
    const check = (): void => {
      const value = look()
      if (value !== undefined && value !== false) seen.resolve(value)
    }
    const unsubscribe = emulator.subscribe(check)
    check()
    return Promise.race([seen.promise, failure.promise]).finally(unsubscribe)
  }

  const ann = emulator.user({ first_name: "Ann" })
  let read = 0
  return {
    emulator,
    ann,
    until,
    nextMessage: () => {
      const index = read++
      return until(() => ann.messages()[index])
    },
    poll: (): void => {
      const peer = newPeer()
      const stopped = peer.poll().catch(failure.reject)
      onTestFinished(() => peer.stop().then(() => stopped))
    },
    /** Serves a webhook that expects one secret, and tells Telegram of it with the same or another. */
    listen: async (secret_token: string, told: string = secret_token): Promise<void> => {
      const peer = newPeer()
      const server = createServer(peer.webhook(secret_token)).listen(0, "127.0.0.1")
      onTestFinished(() => server.close().closeAllConnections())
      await once(server, "listening")
      await peer.setWebhook(`http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`, told)
    }
  }
}
