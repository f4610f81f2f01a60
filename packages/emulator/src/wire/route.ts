import { percentDecode } from "./utf8.ts"

/** What a path asks for. */
export interface Route {
  readonly kind: "call" | "download"
  readonly token: string
  readonly test_environment: boolean
  /** The method as it was spelled, or the file's path. */
  readonly target: string
}

const PATH = /^\/(file\/)?bot([^/]*)(\/test)?\/(.*)$/s

export const parseRoute = (url: string): Route | undefined => {
  const match = PATH.exec(percentDecode(url.split("?", 1)[0] ?? ""))
  if (match === null) return undefined
  const [, file, token = "", test, target = ""] = match
  return { kind: file ? "download" : "call", token, test_environment: test !== undefined, target }
}
