// Sockets live in real time whatever clock the client runs on, so this uses the system's timers.
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { connect, isIP, type OnReadOpts, type Socket } from "node:net"
import { describeFailure } from "../failure.ts"
import type { Shortcut, StreamedResponse, TransportFailure, TransportResponse } from "../transport.ts"
import { IncomingResponse } from "./incoming-response.ts"
import { type ReadResponse, ResponseReader, type ResponseSink } from "./response-reader.ts"

type Outcome = Effect.Effect<TransportResponse, TransportFailure>

const CONNECT_TIMEOUT = 10_000
const SWEEP_INTERVAL = 10_000

// Every socket reads into this, and its reader copies out what it keeps before the next read.
const buffer = Buffer.allocUnsafe(65_536)

interface Exchange {
  readonly request: string
  readonly reader: ResponseReader
  readonly resume: (outcome: Outcome) => void
}

/** One socket, which carries one request at a time. */
class Connection {
  /** While idle: when it may no longer be used. */
  expires = 0
  readonly #socket: Socket
  readonly #onIdle: (connection: Connection) => void
  #exchange: Exchange | undefined
  #connected = false

  constructor(open: (onread: OnReadOpts, ready: () => void) => Socket, onIdle: (connection: Connection) => void) {
    this.#onIdle = onIdle
    this.#socket = open({ buffer, callback: (length) => this.#read(buffer.subarray(0, length)) }, () => {
      this.#connected = true
      this.#socket.setTimeout(0).setNoDelay().setKeepAlive(true, 60_000)
      if (this.#exchange !== undefined) this.#socket.write(this.#exchange.request)
    })
      .setTimeout(CONNECT_TIMEOUT, () => this.#fail(`no connection within ${CONNECT_TIMEOUT / 1000} s`))
      .on("error", (error) => this.#fail(describeFailure(error)))
      .on("end", () => this.#ended())
      .on("close", () => this.#fail("the connection was closed"))
  }

  get isOpen(): boolean {
    return !this.#socket.destroyed
  }

  send(request: string, resume: (outcome: Outcome) => void, sink?: ResponseSink): void {
    this.#exchange = { request, reader: new ResponseReader(sink), resume }
    // Nothing is written before the connection stands, so that a failure until then is known to have sent nothing.
    if (this.#connected) this.#socket.ref().write(request)
  }

  setPaused(paused: boolean): void {
    if (paused) this.#socket.pause()
    else this.#socket.resume()
  }

  close(): void {
    this.#exchange = undefined
    this.#socket.destroy()
  }

  #read(data: Buffer): true {
    let response: ReadResponse | undefined
    try {
      if (this.#exchange === undefined) throw new Error("the server spoke unasked")
      response = this.#exchange.reader.push(data)
    } catch (error) {
      this.#fail(describeFailure(error))
    }
    if (response !== undefined) this.#succeed(response)
    return true
  }

  #ended(): void {
    const response = this.#exchange?.reader.end()
    if (response === undefined) this.#fail("the server closed the connection")
    else this.#succeed(response)
  }

  #succeed(response: ReadResponse): void {
    const exchange = this.#exchange
    this.#exchange = undefined
    // A server that refuses a long body early may not have read all of it.
    if (response.keep_alive === 0 || this.#socket.writableLength > 0) this.close()
    else {
      this.expires = performance.now() + response.keep_alive
      this.#socket.unref()
      this.#onIdle(this)
    }
    exchange?.resume(Effect.succeed(response))
  }

  #fail(message: string): void {
    const exchange = this.#exchange
    this.close()
    exchange?.resume(Effect.fail({ maybe_sent: this.#connected, message }))
  }
}

/** Keep-alive HTTP/1.1 connections to one origin, for requests with a text body or none. Idle ones do not keep the process alive. */
export class Connections implements Shortcut {
  readonly #origin: URL
  /** The most recently used last. Taking that one lets the others expire when the load falls. */
  #idle: Array<Connection> = []
  #sweep: NodeJS.Timeout | undefined
  #session: Buffer | undefined
  #tls: typeof import("node:tls") | undefined

  constructor(origin: URL) {
    this.#origin = origin
  }

  /** Whether `begin` may be called. The first `post` or `stream` loads what is needed. */
  get isLoaded(): boolean {
    return this.#origin.protocol !== "https:" || this.#tls !== undefined
  }

  /** The client has made sure that the path and the headers hold no line breaks. */
  begin(
    path: string,
    headers: Readonly<Record<string, string>>,
    body: string,
    resume: (outcome: Outcome) => void
  ): () => void {
    const connection = this.#take() ?? new Connection(this.#open, this.#keep)
    connection.send(this.#written("POST", path, headers, body), resume)
    return () => connection.close()
  }

  post(path: string, headers: Readonly<Record<string, string>>, body: string): Outcome {
    return this.#afterLoading(Effect.callback((resume) => Effect.sync(this.begin(path, headers, body, resume))))
  }

  /** Makes a request whose answer is read from the socket only as fast as it is asked for. */
  stream(
    method: string,
    path: string,
    headers: Readonly<Record<string, string>>,
    body: string | undefined
  ): Effect.Effect<StreamedResponse, TransportFailure, Scope.Scope> {
    const start = Effect.sync(() => {
      const connection = this.#take() ?? new Connection(this.#open, this.#keep)
      const incoming = new IncomingResponse(connection)
      connection.send(this.#written(method, path, headers, body), (outcome) => incoming.end(outcome), incoming)
      return incoming
    })
    const started = Effect.acquireRelease(start, (incoming) => Effect.sync(() => incoming.abandon()))
    return this.#afterLoading(Effect.flatMap(started, (incoming) => incoming.response))
  }

  closeIdle(): void {
    for (const connection of this.#idle.splice(0)) connection.close()
  }

  #afterLoading<A, R>(request: Effect.Effect<A, TransportFailure, R>): Effect.Effect<A, TransportFailure, R> {
    if (this.isLoaded) return request
    return Effect.andThen(
      Effect.promise(async () => (this.#tls = await import("node:tls"))),
      request
    )
  }

  #written(method: string, path: string, headers: Readonly<Record<string, string>>, body: string | undefined): string {
    let head = `${method} ${path} HTTP/1.1\r\nhost: ${this.#origin.host}\r\n`
    for (const name in headers) head += `${name}: ${headers[name]}\r\n`
    return body === undefined ? `${head}\r\n` : `${head}content-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`
  }

  #take(): Connection | undefined {
    const now = performance.now()
    for (let connection = this.#idle.pop(); connection !== undefined; connection = this.#idle.pop()) {
      if (connection.isOpen && connection.expires > now) return connection
      connection.close()
    }
    return undefined
  }

  readonly #open = (onread: OnReadOpts, ready: () => void): Socket => {
    const { hostname, port } = this.#origin
    const host = hostname.replace(/^\[|\]$/g, "")
    if (this.#tls === undefined) return connect({ host, port: Number(port || 80), onread }, ready)
    const options = { host, port: Number(port || 443), onread, session: this.#session, ALPNProtocols: ["http/1.1"] }
    return this.#tls
      .connect(isIP(host) === 0 ? { ...options, servername: host } : options, ready)
      .on("session", (session) => (this.#session = session))
  }

  readonly #keep = (connection: Connection): void => {
    this.#idle.push(connection)
    this.#sweep ??= setInterval(() => this.#closeExpired(), SWEEP_INTERVAL).unref()
  }

  #closeExpired(): void {
    const now = performance.now()
    for (const connection of this.#idle) if (connection.expires <= now) connection.close()
    this.#idle = this.#idle.filter((connection) => connection.isOpen)
    if (this.#idle.length > 0) return
    clearInterval(this.#sweep)
    this.#sweep = undefined
  }
}
