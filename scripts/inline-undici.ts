import { readFileSync } from "node:fs"
import type { Rolldown } from "tsdown"

const LICENSE = new URL("LICENSE", import.meta.resolve("undici"))

const EDITS: ReadonlyArray<readonly [RegExp, string]> = [
  // The transport never asks for HTTP/2, nor sends a FormData, which would bring all of undici's fetch.
  [/require\('\.\/client-h2\.js'\)/g, "undefined"],
  [/require\('\.\.\/web\/fetch\/body\.js'\)/g, "undefined"],
  // Tracing agents listen on these channels and record each request's path, which holds the token.
  [/diagnosticsChannel\.channel\('undici:[\w:]+'\)/g, "{ hasSubscribers: false }"],
  // An import would run every getter of a module, and that of http.WebSocket loads Node's own copy of undici.
  [/require\(('node:\w+')\)/g, "process.getBuiltinModule($1)"]
]

/**
 * Fits undici's HTTP/1.1 client for dist. As a dependency it would be twenty CommonJS files to find and compile before
 * a bot's first call, and a user's bundle in the form of an ES module would fail on their `require`.
 */
export const inlineUndici = (): Rolldown.Plugin => {
  const unused = new Set(EDITS.map(([pattern]) => pattern))
  const edit = (code: string, [pattern, replacement]: (typeof EDITS)[number]): string => {
    const edited = code.replace(pattern, replacement)
    if (edited !== code) unused.delete(pattern)
    return edited
  }
  return {
    name: "inline-undici",
    transform: {
      filter: { id: /[\\/]node_modules[\\/]undici[\\/].*\.js$/ },
      handler: (code) => EDITS.reduce(edit, code)
    },
    generateBundle() {
      for (const pattern of unused)
        this.error(`undici no longer has ${pattern}. Bring scripts/inline-undici.ts up to date.`)
      this.emitFile({ type: "asset", fileName: "undici.LICENSE", source: readFileSync(LICENSE) })
    }
  }
}
