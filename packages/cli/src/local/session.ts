// What a command that serves until Ctrl-C does at its start and its end.
import { spawn } from "node:child_process"
import { tell } from "../output.ts"
import { isLoopback } from "./guard.ts"

/** Opens a page in the browser, if somebody sits at a terminal. Its address has been printed in any case. */
export const openBrowser = (url: string): void => {
  if (!process.stdout.isTTY || process.env.CI || process.env.BROWSER === "none") return
  const opener = { darwin: "open", win32: "explorer" }[process.platform as string] ?? "xdg-open"
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref()
}

/** Says so if other machines can reach the server. */
export const warnIfShared = (host: string): void => {
  if (!isLoopback(host))
    tell(`Listening on ${host}: whoever can reach this machine can use the chat and read its logs.`)
}

/** Resolves on SIGINT or SIGTERM. A second one ends the process at once. */
export const interrupted = (): Promise<void> =>
  new Promise((resolve) => {
    const signals = ["SIGINT", "SIGTERM"]
    const first = (): void => {
      for (const signal of signals) process.off(signal, first).once(signal, () => process.exit(1))
      resolve()
    }
    for (const signal of signals) process.on(signal, first)
  })
