// Sockets live in real time whatever clock the client runs on, so this uses the system's timers.
import type { Socket } from "node:net"
import { describeFailure } from "../failure.ts"

const net = process.getBuiltinModule("node:net")

/** How long an address has to itself before the next is tried as well (RFC 8305). */
const HEAD_START = 250

const lookUp = (host: string, signal: AbortSignal): Promise<Array<string>> =>
  new Promise((resolve, reject) => {
    if (net.isIP(host) !== 0) return resolve([host])
    signal.addEventListener("abort", () => reject(new Error(`looking up ${host}: ${describeFailure(signal.reason)}`)))
    process.getBuiltinModule("node:dns").lookup(host, { all: true }, (error, found) => {
      if (error === null) resolve(found.map(({ address }) => address))
      else reject(error)
    })
  })

/** The addresses with their families in turn, from the one that answered last if it is among them. */
const inOrder = (addresses: ReadonlyArray<string>, favourite: string | undefined): Array<string> => {
  const sorted = addresses.toSorted((a, b) => Number(b === favourite) - Number(a === favourite))
  const same = sorted.filter((address) => net.isIP(address) === net.isIP(sorted[0]!))
  const other = sorted.filter((address) => !same.includes(address))
  return sorted.flatMap((_, index) => [same[index], other[index]]).filter((address) => address !== undefined)
}

/** The socket is told the host's name too, so that whatever watches or bars connections by name still can. */
const connectAt = (host: string, address: string, port: number): Socket =>
  net.connect({
    host,
    port,
    lookup: (_host, _options, done) => process.nextTick(done, null, address, net.isIP(address)),
    autoSelectFamily: false,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: 60_000
  })

/** Node's own way gives an attempt up when it starts the next, so a handshake of over 250 ms never ends. Here all go on. */
const race = (host: string, addresses: ReadonlyArray<string>, port: number, signal: AbortSignal): Promise<Socket> =>
  new Promise((resolve, reject) => {
    const attempts: Array<{ readonly name: string; readonly socket: Socket; failure?: string }> = []
    let timer: NodeJS.Timeout | undefined
    const end = (winner?: Socket): void => {
      clearTimeout(timer)
      signal.removeEventListener("abort", giveUp)
      for (const { socket } of attempts) if (socket !== winner) socket.destroy()
      if (winner !== undefined) return resolve(winner)
      const failures = attempts.map(({ name, failure }) => `${name}: ${failure ?? describeFailure(signal.reason)}`)
      reject(new Error(failures.join("; ")))
    }
    const giveUp = (): void => end()
    const tryNext = (): void => {
      clearTimeout(timer)
      const address = addresses[attempts.length]
      if (address === undefined) return attempts.every(({ failure }) => failure !== undefined) ? end() : undefined
      const socket = connectAt(host, address, port)
      const attempt: (typeof attempts)[number] = {
        name: `${net.isIPv6(address) ? `[${address}]` : address}:${port}`,
        socket
      }
      const fail = (error: NodeJS.ErrnoException): void => {
        attempt.failure = error.code ?? error.message
        tryNext()
      }
      attempts.push(attempt)
      socket.once("error", fail).once("connect", () => end(socket.off("error", fail)))
      timer = setTimeout(tryNext, HEAD_START)
    }
    signal.addEventListener("abort", giveUp)
    tryNext()
  })

/** Connects to whichever of a host's addresses answers first. A failure names each that was tried. */
export const connectTcp = async (
  host: string,
  port: number,
  favourite: string | undefined,
  signal: AbortSignal
): Promise<Socket> => {
  const addresses = await lookUp(host, signal)
  signal.throwIfAborted()
  return race(host, inOrder(addresses, favourite), port, signal)
}
