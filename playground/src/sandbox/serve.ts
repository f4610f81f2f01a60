import { storeInMemory } from "@telefect/bot/internal"
import type * as Export from "@telefect/stage/export"
import type { Job } from "../runner/messages.ts"
import { lineIn } from "../runner/position.ts"
import { Bridge } from "./bridge.ts"
import { redirectConsole } from "./console.ts"
import { compile, prepare, SourceError } from "./evaluate.ts"
import { hostBot } from "./host-bot.ts"
import { type Library, link } from "./modules.ts"
import { redirectFetch, remoteTransport } from "./remote.ts"

/** What only the full sandbox has. */
export interface Extras {
  readonly library: Library
  readonly exporter: () => Promise<typeof Export>
}

const describe = (error: unknown) => {
  if (error instanceof SourceError) return { message: error.message, line: error.line, column: error.column }
  return { message: String(error), line: lineIn((error as Error | undefined)?.stack), column: undefined }
}

const work = async (job: Job, bridge: Bridge, extras: Extras | undefined): Promise<void> => {
  const complain = (error: unknown, is_fatal: boolean, where = describe(error)) =>
    bridge.send({ type: "problem", ...where, message: where.message.slice(0, 4000), is_fatal })
  try {
    const { bot_token } = job
    const transport = remoteTransport(bridge)
    const hosted = job.type === "run" ? hostBot(bridge, job, transport) : undefined
    const compiled = compile(job.code)
    const store = hosted?.store ?? storeInMemory("everything")
    const require = await link(compiled, { bot_token, transport, store }, extras?.library)
    if (require === undefined) return bridge.send({ type: "needs_library" })
    const main = await prepare(compiled, require, bot_token)

    const uncaught = (event: Event, error: unknown) => {
      event.preventDefault()
      complain(error, hosted?.hasStarted() === false)
    }
    addEventListener("error", (event) => uncaught(event, event.error))
    addEventListener("unhandledrejection", (event) => uncaught(event, event.reason))
    redirectConsole(bridge)
    redirectFetch(bridge)

    if (job.type === "export") {
      // A replay may keep the thread busy for a while, so it gets the patience that loading does.
      const { exportTest } = await extras!.exporter()
      return bridge.send({ type: "test", text: await exportTest(main, job.recording as Export.Recording) })
    }
    bridge.send({ type: "evaluating" })
    const exports = await main()
    bridge.send({ type: "evaluated" })
    const complaint = await hosted!.finish(exports.default)
    if (complaint !== undefined) complain(new SourceError(complaint), false)
  } catch (error) {
    complain(error, true)
  }
}

/** Makes this Worker do the one job that the page gives it. */
export const serve = (extras: Extras | undefined): void => {
  // The library's own frames would otherwise crowd the program's out.
  Error.stackTraceLimit = 40
  addEventListener("message", ({ data, ports }) => void work(data, new Bridge(ports[0]!), extras), { once: true })
}
