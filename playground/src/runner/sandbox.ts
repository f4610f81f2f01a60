/* oxlint-disable import/default -- Vite gives the address of each one's bundle. */
import full_url from "../sandbox/full.ts?worker&url"
import lean_url from "../sandbox/lean.ts?worker&url"
import { type FromSandbox, isFromSandbox, type Job, type Request, type ToSandbox } from "./messages.ts"

const BEAT = 500
/** Counted in beats, not by the clock, so that a tab which slept does not look stuck. */
const MAX_SILENT_BEATS = 8
const MAX_SILENT_BEATS_LOADING = 60
const MAX_MESSAGES_PER_BEAT = 50_000

/** All that the frame does. The Worker inherits its opaque origin, and so has none of the page's storage. */
const FRAME = `<script>addEventListener("message", ({ data, ports }) => {
  window.worker = new Worker(URL.createObjectURL(new Blob([data.script], { type: "text/javascript" })))
  worker.postMessage(data.job, ports)
}, { once: true })</script>`

const scripts = new Map<string, Promise<ArrayBuffer>>()
/** Once a program has needed all of Effect, its edits will too. */
let script_url = lean_url

const fetchScript = (url: string): Promise<ArrayBuffer> => {
  if (!scripts.has(url)) {
    const script = fetch(url).then((response) =>
      response.ok ? response.arrayBuffer() : Promise.reject(new Error(`HTTP ${response.status}`))
    )
    script.catch(() => scripts.delete(url))
    scripts.set(url, script)
  }
  return scripts.get(url)!
}

/** What a sandbox tells its owner. */
export type SandboxEvent =
  | Exclude<FromSandbox, { type: "request" | "abort" }>
  /** It has stopped answering, or has begun to again. */
  | { readonly type: "stuck" | "unstuck" }
  /** It could not be loaded, or had to be ended. */
  | { readonly type: "lost"; readonly message: string }

/** The page's side of a sandbox. */
export interface SandboxOwner {
  hear(event: SandboxEvent): void
  serve(request: Request, signal: AbortSignal): unknown
}

/** One evaluation of a program: a Worker in a sandboxed frame, reached only by messages. */
export class Sandbox {
  readonly #job: Job
  readonly #owner: SandboxOwner
  readonly #requests = new Map<number, AbortController>()
  #dispose: (() => void) | undefined
  #port: MessagePort | undefined
  #is_ended = false
  is_stuck = false

  constructor(job: Job, owner: SandboxOwner) {
    this.#job = job
    this.#owner = owner
    void this.#load(job.type === "export" ? full_url : script_url)
  }

  send(message: ToSandbox): void {
    this.#port?.postMessage(message)
  }

  /** Ends it at once, whatever it is doing. Nothing more is heard from it. */
  terminate(): void {
    this.#is_ended = true
    this.#dispose?.()
    for (const request of this.#requests.values()) request.abort()
  }

  #fail(message: string): void {
    if (this.#is_ended) return
    this.terminate()
    this.#owner.hear({ type: "lost", message })
  }

  async #load(url: string): Promise<void> {
    const script = await fetchScript(url).catch((error: Error) =>
      this.#fail(`The playground could not load its runner (${error.message}). Check the connection, and reload.`)
    )
    if (this.#is_ended) return

    const { port1: port, port2 } = new MessageChannel()
    const frame = Object.assign(document.createElement("iframe"), { hidden: true, title: "The bot's sandbox" })
    frame.setAttribute("sandbox", "allow-scripts")
    frame.srcdoc = FRAME
    const begin = () => frame.contentWindow?.postMessage({ script, job: this.#job }, "*", [port2])
    frame.addEventListener("load", begin, { once: true })
    document.body.append(frame)

    let [silent_beats, patience, messages] = [0, MAX_SILENT_BEATS_LOADING, 0]
    const heart = setInterval(() => {
      messages = 0
      this.send({ type: "ping" })
      if (++silent_beats > patience) this.#setStuck(true)
    }, BEAT)
    port.onmessage = ({ data }) => {
      if (++messages > MAX_MESSAGES_PER_BEAT) return this.#fail("The bot flooded the page, and was stopped.")
      if (!isFromSandbox(data)) return
      if (data.type === "request") return void this.#answer(data.id, data.request)
      if (data.type === "abort") return this.#requests.get(data.id)?.abort()
      if (data.type === "needs_library" && url !== full_url) {
        this.#dispose?.()
        return void this.#load((script_url = full_url))
      }
      if (data.type === "evaluating") [silent_beats, patience] = [0, MAX_SILENT_BEATS]
      if (data.type !== "pong") return this.#owner.hear(data)
      silent_beats = 0
      this.#setStuck(false)
    }
    this.#port = port
    this.#dispose = () => {
      clearInterval(heart)
      port.onmessage = null
      port.close()
      // A Worker is terminated along with the document that made it.
      frame.remove()
    }
  }

  #setStuck(is_stuck: boolean): void {
    if (is_stuck === this.is_stuck) return
    this.is_stuck = is_stuck
    this.#owner.hear({ type: is_stuck ? "stuck" : "unstuck" })
  }

  async #answer(id: number, request: Request): Promise<void> {
    if (this.#requests.has(id)) return
    const controller = new AbortController()
    this.#requests.set(id, controller)
    try {
      this.send({ type: "reply", id, value: await this.#owner.serve(request, controller.signal) })
    } catch (error) {
      this.send({ type: "reply", id, error: error instanceof Error ? error.message : String(error) })
    } finally {
      this.#requests.delete(id)
    }
  }
}
