// SOCKS5 is RFC 1928, and its passwords RFC 1929. undici's own agent for it is experimental, and has no cap on connections.
import type { Socket } from "node:net"
import { credentialsOf } from "./proxy.ts"
import { authorityOf, hostOf, portOf } from "./address.ts"

const net = process.getBuiltinModule("node:net")

const [VERSION, CONNECT] = [5, 1]
const [NO_PASSWORD, PASSWORD] = [0, 2]
const [IPV4, NAME, IPV6] = [1, 3, 4]

const REFUSALS: Readonly<Record<number, string>> = {
  2: "its rules forbid that",
  3: "the network is unreachable",
  4: "the host is unreachable",
  5: "the connection was refused",
  6: "nothing answered"
}

const read = (socket: Socket, length: number): Promise<Buffer> =>
  new Promise((resolve, reject) => {
    const look = (): void => {
      const bytes: Buffer | null = socket.read(length)
      if (bytes === null && !socket.destroyed) return
      socket.off("readable", look).off("close", look)
      if (bytes?.length === length) resolve(bytes)
      else reject(new Error("it closed the connection. Check that it is a SOCKS5 proxy"))
    }
    socket.on("readable", look).on("close", look)
    look()
  })

const counted = (text: string): Array<number> => [Buffer.byteLength(text), ...Buffer.from(text)]
const twoBytes = (value: number): Array<number> => [value >> 8, value & 0xff]

/** A name goes as it is, for the proxy to look up: where Telegram is blocked, its name often is too. */
const addressOf = (host: string): Array<number> => {
  if (net.isIPv4(host)) return [IPV4, ...host.split(".").map(Number)]
  if (!net.isIPv6(host)) return [NAME, ...counted(host)]
  const [before = [], after = []] = host.split("::").map((half) => half.match(/[^:]+/g) ?? [])
  const groups = [...before, ...Array<string>(8 - before.length - after.length).fill("0"), ...after]
  return [IPV6, ...groups.flatMap((group) => twoBytes(Number.parseInt(group, 16)))]
}

const signIn = async (socket: Socket, proxy: URL): Promise<void> => {
  const [user, password] = credentialsOf(proxy)
  const methods = user + password === "" ? [NO_PASSWORD] : [NO_PASSWORD, PASSWORD]
  socket.write(Uint8Array.of(VERSION, methods.length, ...methods))
  const [version, method] = await read(socket, 2)
  if (version !== VERSION) throw new Error("it does not speak SOCKS5. If it is an HTTP proxy, write http://")
  if (method === NO_PASSWORD) return
  if (!methods.includes(method!))
    throw new Error("it accepts no way of signing in that was offered. Check the user name and the password")
  socket.write(Uint8Array.of(1, ...counted(user), ...counted(password)))
  const [, status] = await read(socket, 2)
  if (status !== 0) throw new Error("it refused the user name and the password")
}

/** Has the SOCKS5 proxy at the other end of a socket connect it to a server. */
export const socksTunnel = async (socket: Socket, proxy: URL, target: URL): Promise<Socket> => {
  await signIn(socket, proxy)
  socket.write(Uint8Array.of(VERSION, CONNECT, 0, ...addressOf(hostOf(target)), ...twoBytes(portOf(target))))
  const [, status] = await read(socket, 2)
  if (status !== 0) {
    throw new Error(`it did not connect to ${authorityOf(target)}: ${REFUSALS[status!] ?? `SOCKS5 error ${status}`}`)
  }
  const [, kind] = await read(socket, 2)
  const length = kind === NAME ? (await read(socket, 1))[0]! : kind === IPV6 ? 16 : 4
  // The proxy's own address and port, which are of no use here.
  await read(socket, length + 2)
  return socket
}
