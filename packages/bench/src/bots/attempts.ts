// Records a bot's sends from undici's diagnostics channels, so that nothing rests on the bot's own account of them.
import { subscribe } from "node:diagnostics_channel"
import { now } from "./clock.ts"
import { answer, type Attempt } from "./harness.ts"

interface Report {
  readonly request: { readonly path: string; readonly body: unknown }
  readonly response?: { readonly statusCode: number }
}

/** Answers `attempts`. The record grows with every send, so a run that measures memory keeps none. */
export const recordAttempts = (): void => {
  const attempts: Array<Attempt> = []
  const open = new WeakMap<object, Attempt>()
  const on = (event: string, note: (attempt: Attempt, report: Report) => void): void =>
    subscribe(`undici:request:${event}`, (report) => {
      const attempt = open.get((report as Report).request)
      if (attempt !== undefined && attempt.ended === undefined) note(attempt, report as Report)
    })

  subscribe("undici:request:create", (report) => {
    const { request } = report as Report
    if (!request.path.endsWith("/sendMessage")) return
    const { text } = JSON.parse(String(request.body)) as { text: string }
    const attempt = { text, began: now(), failed: false }
    attempts.push(attempt)
    open.set(request, attempt)
  })
  on("headers", (attempt, { response }) => (attempt.failed = response!.statusCode >= 500))
  on("trailers", (attempt) => (attempt.ended = now()))
  on("error", (attempt) => Object.assign(attempt, { ended: now(), failed: true }))
  answer("attempts", () => attempts)
}
