import { transform } from "sucrase"
import { FILE_NAME } from "../runner/position.ts"

/** A fault in a program's text. */
export class SourceError extends Error {
  readonly line: number | undefined
  readonly column: number | undefined

  constructor(message: string, line?: number, column?: number) {
    super(message)
    this.line = line
    this.column = column
  }
}

/** A program as CommonJS, with each line where it was. */
export interface Compiled {
  readonly script: string
  /** What it imports for more than types. */
  readonly imports: ReadonlyArray<{ readonly name: string; readonly line: number }>
}

// Sucrase's own form of an import, which text in the program's strings does not have.
const IMPORT =
  /(?:var _\w+ = |(?:^|;)\s*)require\('([^']+)'\);|Promise\.resolve\(\)\.then\(\(\) => _interopRequireWildcard\(require\(["']([^"']+)["']\)/g

/** A script may have neither a shebang after its first character, nor `import.meta`. */
const asScript = (code: string): string =>
  code.replace(/^#!.*/, "").replace(/(?<!["'`])\bimport\.meta(?=\.(main|url|env)\b)/g, "import_meta")

/** Throws a `SourceError`. */
export const compile = (code: string): Compiled => {
  try {
    const { code: script } = transform(asScript(code), {
      transforms: ["typescript", "imports"],
      disableESTransforms: true
    })
    const imports = script
      .split("\n")
      .flatMap((text, index) =>
        [...text.matchAll(IMPORT)].map((found) => ({ name: found[1] ?? found[2]!, line: index + 1 }))
      )
    return { script, imports }
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } }
    throw new SourceError(`SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`, loc?.line, loc?.column)
  }
}

type Main = (require: (name: string) => unknown, exports: object, process: object, import_meta: object) => Promise<void>

/** A syntax error that the engine finds, such as a name declared twice, has its line only if it goes uncaught. */
const parse = (script: string): Promise<Main> =>
  new Promise((resolve, reject) => {
    const parsed = new AbortController()
    const onError = (event: ErrorEvent) => {
      event.preventDefault()
      event.stopImmediatePropagation()
      parsed.abort()
      reject(new SourceError(String(event.error), event.lineno || undefined))
    }
    addEventListener("error", onError, { signal: parsed.signal })
    setTimeout(() => {
      const source = `(async (require, exports, process, import_meta) => { "use strict"; {${script}\n}})\n//# sourceURL=${FILE_NAME}`
      // oxlint-disable-next-line no-eval -- Running the visitor's code is what this sandbox is for.
      resolve((0, eval)(source))
      parsed.abort()
    })
  })

/** Makes a program ready to run. The function that it gives runs it to its last line, and gives its exports. */
export const prepare = async (
  { script }: Compiled,
  require: (name: string) => unknown,
  bot_token: string
): Promise<() => Promise<{ readonly default?: unknown }>> => {
  const main = await parse(script)
  // Whatever a program calls its token's variable, it is set.
  const env = new Proxy<Record<string, string>>(
    { BOT_TOKEN: bot_token },
    {
      get: (set, name) =>
        Reflect.get(set, name) ?? (/^(\w*(BOT|TELEGRAM|TG)_)?TOKEN$/.test(String(name)) ? bot_token : undefined)
    }
  )
  const process = { env, argv: [], on: () => process, once: () => process }
  return async () => {
    const exports = {}
    await main(require, exports, process, { main: true, url: `file:///${FILE_NAME}`, env })
    return exports
  }
}
