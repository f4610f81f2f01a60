import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Dispatcher } from "undici"
import type { PlatformSettings, Shortcut, StreamedResponse, TransportFailure, TransportRequest } from "../transport.ts"
import { Connection } from "./connection.ts"
import { Dialer } from "./dialer.ts"
import { type Carrier, Exchange, type Receiver } from "./exchange.ts"
import { callOptions, requestOptions } from "./request-options.ts"
import type { Route } from "./routes.ts"
import { StreamedAnswer } from "./streamed-answer.ts"
import { Pool } from "./undici.ts"
import { type Outcome, WholeAnswer } from "./whole-answer.ts"

/** Beyond `max_connections`: one for the poll, and one for its next while an abandoned one closes. */
const SPARE = 2

/** An undici pool of at most so many sockets. Idle ones do not keep the process alive. */
class Connections implements Carrier {
  readonly #pool: Dispatcher
  readonly #all: Array<Connection> = []
  #waiting: Array<Exchange> = []

  constructor(origin: URL, connections: number, dialer: Dialer) {
    const factory = () => this.#all[this.#all.push(new Connection(origin, dialer)) - 1]!
    this.#pool = new Pool(origin.origin, { connections, factory })
  }

  /**
   * Before undici writes to a used socket it waits for `setImmediate`, to see whether the server has hung up. But the
   * event loop looks at its sockets in between only if that wait begins in another `setImmediate`.
   */
  send(exchange: Exchange): void {
    if (this.#waiting.push(exchange) === 1) setImmediate(this.#flush)
  }

  closeIdle(): void {
    for (const connection of this.#all) connection.closeIfIdle()
  }

  readonly #flush = (): void => {
    for (const exchange of this.#waiting.splice(0)) this.#pool.dispatch(exchange.options, exchange)
  }
}

/** Makes requests through undici. */
export class UndiciTransport implements Shortcut {
  readonly #server: URL
  readonly #to_server: Connections
  /**
   * For all other servers together, each socket serving one request. An upload holds a connection while its file is
   * fetched, so if the two shared a cap, uploads could take it all and wait for ever.
   */
  readonly #to_others: Connections

  constructor({ base_url, max_connections }: PlatformSettings, route: Route) {
    this.#server = new URL(base_url.origin)
    this.#to_server = new Connections(this.#server, max_connections + SPARE, new Dialer(route))
    // This origin is never dialled: each exchange names its own.
    this.#to_others = new Connections(new URL("http://other.invalid"), max_connections, new Dialer(route))
  }

  begin(
    path: string,
    headers: Readonly<Record<string, string>>,
    body: string,
    resume: (outcome: Outcome) => void
  ): () => void {
    const options = callOptions(path, headers, body)
    const exchange = new Exchange(this.#to_server, this.#server, options, new WholeAnswer(resume))
    this.#to_server.send(exchange)
    return () => exchange.abandon()
  }

  request(request: TransportRequest): Outcome {
    return Effect.callback((resume) => {
      const exchange = this.#start(request, new WholeAnswer(resume))
      return Effect.sync(() => exchange.abandon())
    })
  }

  stream(request: TransportRequest): Effect.Effect<StreamedResponse, TransportFailure, Scope.Scope> {
    const start = Effect.sync(() => {
      const head = Deferred.makeUnsafe<StreamedResponse, TransportFailure>()
      const abandon = (): void => {
        exchange.abandon()
        answer.end({ maybe_sent: true, message: "the request was abandoned" })
      }
      const answer = new StreamedAnswer((outcome) => Deferred.doneUnsafe(head, outcome), abandon)
      const exchange = this.#start(request, answer)
      return { head, abandon }
    })
    const started = Effect.acquireRelease(start, ({ abandon }) => Effect.sync(abandon))
    return Effect.flatMap(started, ({ head }) => Deferred.await(head))
  }

  /** Requests that are under way go on. */
  closeIdle(): void {
    this.#to_server.closeIdle()
  }

  #start(request: TransportRequest, receiver: Receiver): Exchange {
    const is_other = request.external === true || request.origin !== this.#server.origin
    const [connections, target] = is_other
      ? [this.#to_others, new URL(request.origin)]
      : [this.#to_server, this.#server]
    const exchange = new Exchange(connections, target, requestOptions(request, is_other ? target : undefined), receiver)
    connections.send(exchange)
    return exchange
  }
}
