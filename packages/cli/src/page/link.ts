import type { StageLink, StageState } from "@telefect/stage/protocol"

/**
 * Follows the stage of the command that serves this page. `onChange` gets a new link with each connection, since the
 * command may have been started anew, and is told when one is lost.
 */
export const connect = (onChange: (link: StageLink | undefined, trouble?: string) => void): void => {
  const events = new EventSource("events")
  const listeners = new Set<(state: StageState) => void>()
  let state: StageState
  let link: StageLink | undefined
  let is_new = true
  // Requests that are under way together may overtake each other.
  let sending: Promise<unknown> = Promise.resolve()

  const post = async (body: string): Promise<void> => {
    const response = await fetch("command", { method: "POST", headers: { "content-type": "application/json" }, body })
    onChange(link, response.ok ? undefined : await response.text())
  }
  const open = (): StageLink => ({
    get state() {
      return state
    },
    subscribe: (listener) => {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    send: (command) => {
      sending = sending.then(() => post(JSON.stringify(command))).catch(() => onChange(link, "That was not sent."))
    },
    file: async (file_id) => {
      const response = await fetch(`file?id=${encodeURIComponent(file_id)}`)
      if (!response.ok) throw new Error(await response.text())
      return new Uint8Array(await response.arrayBuffer())
    }
  })

  events.addEventListener("message", ({ data }) => {
    state = { ...state, ...JSON.parse(data) }
    if (is_new) onChange((link = open()))
    else for (const listener of listeners) listener(state)
    is_new = false
  })
  events.addEventListener("error", () => {
    is_new = true
    onChange(link, "The telefect command has stopped. This page goes on when it runs again.")
  })
}
