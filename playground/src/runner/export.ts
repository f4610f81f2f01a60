import { standInToken } from "./line.ts"
import { Sandbox } from "./sandbox.ts"

/** Replays a recording against a program, in a sandbox of its own, and gives the text of a test. */
export const exportTest = (code: string, recording: unknown, signal: AbortSignal): Promise<string> => {
  let sandbox: Sandbox
  return new Promise<string>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason))
    const fail = (why: string) => reject(new Error(`No test could be made. ${why}`))
    sandbox = new Sandbox(
      { type: "export", code, bot_token: standInToken(1), recording },
      {
        serve: () => Promise.reject(new Error("A test cannot follow a client that the program makes for itself.")),
        hear: (event) => {
          if (event.type === "test") resolve(event.text)
          if (event.type === "lost") fail(event.message)
          if (event.type === "stuck") fail("The bot stopped responding: look for an endless loop.")
          if (event.type === "problem" && event.is_fatal) {
            fail(event.line === undefined ? event.message : `Line ${event.line}: ${event.message}`)
          }
        }
      }
    )
  }).finally(() => sandbox.terminate())
}
