import type * as Context from "effect/Context"
import type { Outside } from "../outside.ts"
import type { Timer } from "../timer.ts"
import type { Redact } from "../token.ts"
import type { Transport } from "../transport/transport.ts"
import type { LocalServer } from "./local-server.ts"

/** The parts of a client that uploads and downloads work with. */
export interface Workings {
  readonly transport: Transport
  readonly context: Context.Context<never>
  readonly timer: Timer
  readonly redact: Redact
  readonly outside: Outside
  readonly local_server: LocalServer
}
