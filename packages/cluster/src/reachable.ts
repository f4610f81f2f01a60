import { connect, createServer } from "node:net"
import { BotError } from "@telefect/bot"
import { randomId } from "@telefect/bot/cluster-parts"
import { messageOf } from "@telefect/client"
import * as Effect from "effect/Effect"
import { type NodeSettings, shown } from "./options.ts"

const PATIENCE = 3000

const failure = (message: string, cause: unknown): BotError =>
  new BotError({ reason: { _tag: "CannotListen" }, message, cause })

/** The error for a port that cannot be opened. */
const cannotListen = ({ listen }: NodeSettings, cause: unknown): BotError =>
  failure(
    `The node cannot listen on ${shown(listen)}: ${messageOf(cause)}. Give it a free port, on an address of this machine.`,
    cause
  )

/** Dials the node's own address. Once in the cluster, a node that others cannot reach would be dropped without a word. */
export const checkReachable = (settings: NodeSettings): Effect.Effect<void, BotError> => {
  const { address, listen } = settings
  const password = randomId()
  const server = createServer((socket) => socket.on("error", () => {}).end(password, () => socket.destroy()))
  const listening = Effect.callback<void, BotError>((resume) => {
    server.on("error", (error) => resume(Effect.fail(cannotListen(settings, error))))
    server.listen(listen, () => resume(Effect.void))
  })
  const dialled = Effect.callback<void, BotError>((resume) => {
    const socket = connect({ ...address, timeout: PATIENCE })
    const end = (fault: Error | undefined): void => {
      socket.destroy()
      const advice = "Set address to where the other nodes can dial this one."
      resume(
        fault
          ? Effect.fail(failure(`${shown(address)} does not lead to this node: ${messageOf(fault)}. ${advice}`, fault))
          : Effect.void
      )
    }
    const stranger = new Error("something else answers there")
    socket.on("data", (bytes) => end(`${bytes}` === password ? undefined : stranger))
    socket.on("end", () => end(stranger))
    socket.on("error", end)
    socket.on("timeout", () => end(new Error(`no answer within ${PATIENCE / 1000} s`)))
  })
  const closed = Effect.callback<void>((resume) => void server.close(() => resume(Effect.void)))
  return Effect.andThen(listening, Effect.ensuring(dialled, closed))
}
