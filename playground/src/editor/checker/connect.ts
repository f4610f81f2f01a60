import type { Checker } from "./checker.ts"

/** A call of the checker, on its way to the worker. */
export interface Question {
  readonly id: number
  readonly core_url: string
  readonly method: keyof Checker
  readonly args: ReadonlyArray<unknown>
}

/** The worker's reply to the question with that id. */
export interface Answer {
  readonly id: number
  readonly value?: unknown
  readonly error?: string
}

/** Starts the checker in a worker, with the declarations at `core_url`. After `close`, nothing more is answered. */
export function connectChecker(core_url: string): Checker & { close(): void } {
  const waiting = new Map<number, (answer: Answer) => void>()
  let worker: Worker | undefined
  let next_id = 0

  function start(): Worker {
    const started = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" })
    started.addEventListener("message", ({ data }: MessageEvent<Answer>) => waiting.get(data.id)?.(data))
    started.addEventListener("error", () => {
      // The next question starts another.
      started.terminate()
      worker = undefined
      for (const [id, settle] of waiting) settle({ id, error: "the compiler could not be loaded" })
    })
    return started
  }

  const method =
    <A>(name: keyof Checker) =>
    (...args: ReadonlyArray<unknown>) =>
      new Promise<A>((resolve, reject) => {
        const id = next_id++
        waiting.set(id, ({ value, error }) => {
          waiting.delete(id)
          if (error === undefined) resolve(value as A)
          else reject(new Error(error))
        })
        worker ??= start()
        worker.postMessage({ id, core_url, method: name, args } satisfies Question, [])
      })

  return {
    problems: method("problems"),
    hover: method("hover"),
    signatures: method("signatures"),
    completions: method("completions"),
    completion: method("completion"),
    close: () => worker?.terminate()
  }
}
