import type { Server, Session } from "./session.ts"

interface Job {
  readonly run: (session: Session) => Promise<unknown>
  readonly resolve: (result: never) => void
  readonly reject: (error: unknown) => void
}

/** One try at a session, and the work that waits for it. */
interface Call {
  readonly abort: AbortController
  readonly jobs: Array<Job>
  session: Session | undefined
  is_busy: boolean
  deadline: ReturnType<typeof setTimeout> | undefined
}

/** Only the driver's words and code are kept: its errors also carry whole statements, with users' text in them. */
const failure = (server: Server, error: unknown): Error => {
  const { message, code } = Object(error) as { message?: string; code?: unknown }
  // Redis quotes the arguments of a command that it does not know, and those of AUTH are the password.
  const words = (message || String(code ?? error)).replace(/, with args beginning with:.*/s, "")
  return Object.assign(new Error(`${server.name}: ${words}`), { code })
}

/**
 * Runs jobs one at a time, on a session that is made when one is needed. Any failure ends the session and fails all that
 * waits for it: that undoes an open transaction, finds the new primary after a failover, and lets no queue build up.
 */
export class Line {
  readonly #server: Server
  readonly #bot_id: number
  readonly #patience: number
  readonly #onDrop: () => void
  readonly #identity = `telefect-${crypto.randomUUID()}`
  #call: Call | undefined

  /** `patience` is how many milliseconds a job may take, with connecting. */
  constructor(server: Server, bot_id: number, patience: number, onDrop: () => void) {
    this.#server = server
    this.#bot_id = bot_id
    this.#patience = patience
    this.#onDrop = onDrop
  }

  get isUp(): boolean {
    return this.#call !== undefined
  }

  run<A>(run: (session: Session) => Promise<A>): Promise<A> {
    return new Promise<A>((resolve, reject) => {
      const call = (this.#call ??= {
        abort: new AbortController(),
        jobs: [],
        session: undefined,
        is_busy: false,
        deadline: undefined
      })
      call.jobs.push({ run, resolve, reject })
      if (!call.is_busy) void this.#work(call)
    })
  }

  /** Destroys the session, if there is one. */
  hangUp(): void {
    if (this.#call !== undefined) this.#drop(this.#call, new Error("the store is closed"))
  }

  async #work(call: Call): Promise<void> {
    const { signal } = call.abort
    const drop = (error: unknown): void => this.#drop(call, error)
    call.is_busy = true
    try {
      for (let job = call.jobs[0]; job !== undefined; job = call.jobs[0]) {
        call.deadline = setTimeout(() => drop(new Error(`no answer within ${this.#patience / 1000} s`)), this.#patience)
        call.session ??= await this.#server.dial({
          bot_id: this.#bot_id,
          identity: this.#identity,
          silence: 3 * this.#patience,
          signal,
          onLost: drop
        })
        signal.throwIfAborted()
        job.resolve((await job.run(call.session)) as never)
        clearTimeout(call.deadline)
        call.jobs.shift()
      }
    } catch (error) {
      drop(error)
    }
    call.is_busy = false
  }

  #drop(call: Call, error: unknown): void {
    if (this.#call !== call) return
    this.#call = undefined
    clearTimeout(call.deadline)
    call.abort.abort()
    this.#onDrop()
    const reason = failure(this.#server, error)
    for (const { reject } of call.jobs.splice(0)) reject(reason)
  }
}
