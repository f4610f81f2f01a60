import type { Emulator, WiredOptions } from "@telefect/emulator"
import { deliverToLoopback, serveEmulator } from "@telefect/emulator/node"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { type Address, listenAt, reachable, type Served } from "./address.ts"
import { refusal } from "./guard.ts"

/** Always the same, so that a bot is set up once. It is too short to be a real one, and so the command may print it. */
export const EMULATOR_TOKEN = "7000000001:emulator-token"

/** The emulator of `dev` and `emulator`. Its webhooks reach this machine only. */
export const localTelegram = (): WiredOptions => ({
  token: EMULATOR_TOKEN,
  seed: Date.now(),
  local_mode: true,
  deliver_webhook: deliverToLoopback
})

/** Serves an emulator's Bot API to programs, and not to web pages. */
export const serveApi = (telegram: Emulator, address: Address): Promise<Served> => {
  const handle: Emulator["handle"] = (request) => {
    const description = refusal(request.headers, address.host)
    if (description === undefined) return telegram.handle(request)
    const body = Buffer.from(JSON.stringify({ ok: false, error_code: 403, description }))
    return Effect.succeed({ status: 403, headers: { "content-type": "application/json" }, body })
  }
  const guarded = new Proxy(telegram, { get: (_, key) => (key === "handle" ? handle : Reflect.get(telegram, key)) })
  return listenAt(address, 8081, "--port", async (port) => {
    const scope = Scope.makeUnsafe()
    const { base_url } = await Effect.runPromise(Scope.provide(serveEmulator(guarded, { ...address, port }), scope))
    return { url: reachable(base_url), close: () => Effect.runPromise(Scope.close(scope, Exit.void)) }
  })
}
