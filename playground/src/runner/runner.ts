import type { StoreConnection } from "@telefect/bot"
import { openStage, type Stage } from "@telefect/stage"
import { withoutTokens } from "../programs/link.ts"
import { emulatedLine, type Line, standInToken } from "./line.ts"
import type { Request } from "./messages.ts"
import { lineIn } from "./position.ts"
import { readReport } from "./read-report.ts"
import type { RealTelegram } from "./real-telegram.ts"
import { Sandbox, type SandboxEvent } from "./sandbox.ts"

/** How long a bot that is being replaced has to finish its turns. The store gives the rest to the next. */
const DRAIN = 1500
const STUCK_AT_START = "The program never finished starting, and was stopped. Look for an endless loop."

/** Something wrong with the code. */
export interface Problem {
  readonly message: string
  readonly line?: number | undefined
  readonly column?: number | undefined
  /** Whether it kept the code from replacing what ran before. */
  readonly is_refusal: boolean
}

export interface RunnerState {
  /** `"loading"` from when code is given until it runs or is refused. */
  readonly phase: "loading" | "settled"
  readonly problem: Problem | undefined
  readonly is_stuck: boolean
  readonly telegram: RealTelegram | undefined
}

interface Run {
  readonly code: string
  readonly line: Line
  readonly sandbox: Sandbox
  /** Resolved when it has drained, or is gone. */
  readonly stopped: PromiseWithResolvers<void>
  /** The last good code before it. */
  readonly fallback: string | undefined
  has_started?: boolean
  /** Whether it has reached its last line or begun a turn, so that an endless loop is no longer its start's. */
  is_under_way?: boolean
  store?: StoreConnection
}

/** Keeps the latest code that works running on a stage. */
export class Runner {
  readonly stage: Stage = openStage({
    host: {
      crash: () => this.#endAll(),
      restart: () => this.#restart(),
      shift: (total_millis) => {
        this.#shift = total_millis
        for (const run of [this.#current, this.#next]) run?.sandbox.send({ type: "shift", total_millis })
      }
    }
  })
  state: RunnerState = { phase: "settled", problem: undefined, is_stuck: false, telegram: undefined }

  readonly #listeners = new Set<(state: RunnerState) => void>()
  #shift = 0
  #code: string | undefined
  #good_code: string | undefined
  /** The run that has the store and polls. */
  #current: Run | undefined
  /** The run that is being tried. */
  #next: Run | undefined

  subscribe(listener: (state: RunnerState) => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /** Starts another program, on the emulator and in an empty chat. Without code, nothing runs. */
  open(code: string | undefined): void {
    this.#code = code
    this.#good_code = undefined
    this.stage.report({ type: "outlines", outlines: [] })
    this.connect(undefined)
  }

  /** Tries an edit. The running bot gives way only to one that is valid. */
  run(code: string): void {
    this.#try((this.#code = code))
  }

  /** Moves the bot to a real Telegram, or back to the emulator. */
  connect(telegram: RealTelegram | undefined): void {
    this.#set({ telegram, problem: undefined })
    this.stage.send({ type: "reset" })
  }

  #set(change: Partial<RunnerState>): void {
    this.state = { ...this.state, ...change }
    for (const listener of this.#listeners) listener(this.state)
  }

  #restart(): void {
    this.#endAll()
    if (this.#code === undefined) this.stage.report({ type: "status", status: "stopped" })
    else this.#try(this.#code)
  }

  #try(code: string): void {
    this.#end(this.#next)
    const line = this.state.telegram ?? emulatedLine(this.stage)
    const sandbox = new Sandbox(
      { type: "run", code, bot_token: standInToken(line.bot_id), shift: this.#shift },
      { hear: (event) => this.#hear(run, event), serve: (request, signal) => this.#serve(run, request, signal) }
    )
    const run: Run = (this.#next = { code, line, sandbox, fallback: this.#good_code, stopped: Promise.withResolvers() })
    this.#set({ phase: "loading" })
  }

  #end(run: Run | undefined): void {
    if (run === undefined) return
    run.sandbox.terminate()
    run.stopped.resolve()
    if (run === this.#next) this.#next = undefined
    if (run !== this.#current) return
    this.#current = undefined
    this.#set({ is_stuck: false })
  }

  #endAll(): void {
    this.#end(this.#next)
    this.#end(this.#current)
    this.#set({ phase: "settled" })
  }

  async #takeOver(run: Run): Promise<void> {
    const last = this.#current
    if (run !== this.#next) return
    if (last !== undefined && !last.sandbox.is_stuck) {
      last.sandbox.send({ type: "stop" })
      const timer = setTimeout(last.stopped.resolve, DRAIN)
      await last.stopped.promise
      clearTimeout(timer)
    }
    const is_orphaned = last !== undefined && last === this.#current && this.#next === undefined
    this.#end(last)
    // The bot was stopped for a successor that has failed meanwhile.
    if (is_orphaned) return this.#try(last.code)
    const store = await run.line.store.open(run.line.bot_id)
    if (run !== this.#next) return
    run.store = store
    this.#current = run
    this.#next = undefined
    run.sandbox.send({ type: "shift", total_millis: this.#shift })
    this.stage.report({ type: "status", status: "starting" })
  }

  #serve(run: Run, request: Request, signal: AbortSignal): unknown {
    if (request.type === "http") return run.line.request(request, signal)
    if (request.type === "take_over") return this.#takeOver(run)
    if (run.store === undefined) throw new Error("The playground's store is open only to the bot that is running.")
    if (request.type === "get") return run.store.get(request.key)
    return request.type === "scan" ? run.store.scan(request) : run.store.commit(request)
  }

  /** Shows why a run has no bot, and falls back on the last code that had one. */
  #refuse(run: Run, problem: Omit<Problem, "is_refusal">, is_fatal: boolean): void {
    if (is_fatal) this.#end(run)
    if (run.code === this.#code) this.#set({ problem: { ...problem, is_refusal: true } })
    if (this.#next !== undefined && this.#next !== run) return
    this.#set({ phase: "settled" })
    if (this.#current !== undefined) return
    if (this.#good_code !== undefined && this.#good_code !== run.code) this.#try(this.#good_code)
    else this.stage.report({ type: "status", status: "stopped" })
  }

  /** The lines of older code are not those in the editor, and the reason that it is still running matters more. */
  #blame(run: Run, problem: Omit<Problem, "is_refusal">): void {
    if (run.code === this.#code) this.#set({ problem: { ...problem, is_refusal: false } })
  }

  #hear(run: Run, event: SandboxEvent): void {
    switch (event.type) {
      case "running":
        if (run !== this.#current) return
        run.has_started = true
        this.#good_code = run.code
        if (this.#next === undefined) this.#set({ phase: "settled" })
        return run.code === this.#code ? this.#set({ problem: undefined }) : undefined
      case "evaluated":
        return void (run.is_under_way = true)
      case "stopped":
        return run.stopped.resolve()
      case "lost":
        if (!run.has_started) return this.#refuse(run, { message: event.message }, true)
        this.#blame(run, { message: event.message })
        return this.stage.send({ type: "crash" })
      case "stuck":
      case "unstuck":
        if (run.has_started && run.is_under_way) return this.#set({ is_stuck: event.type === "stuck" })
        if (run.has_started) this.#good_code = run.fallback
        return this.#refuse(run, { message: STUCK_AT_START }, true)
      case "problem": {
        const problem = { message: withoutTokens(event.message), line: event.line, column: event.column }
        if (!run.has_started) return this.#refuse(run, problem, event.is_fatal)
        this.stage.report({ type: "log", level: "error", text: problem.message })
        return this.#blame(run, problem)
      }
      case "console":
        return this.stage.report({ type: "log", level: event.level, text: withoutTokens(event.text) })
      case "report": {
        const report = readReport(event.json)
        if (report === undefined || (run !== this.#current && report.type !== "log")) return
        this.stage.report(report)
        if (report.type !== "turn") return
        run.is_under_way = true
        const { error } = report.turn
        if (error !== undefined) this.#blame(run, { message: error.message, line: lineIn(error.stack) })
      }
    }
  }
}
