// Node's module hooks for a bot's files. They run in the main thread where Node can do that, and in a thread of their
// own on Node 20, where `next` gives Promises.
import { statSync } from "node:fs"
import { fileURLToPath, pathToFileURL } from "node:url"
import type { MessagePort } from "node:worker_threads"
import { compile, isTypeScript } from "./compile.ts"

interface Resolved {
  readonly url: string
}
interface Importer {
  readonly parentURL?: string | undefined
}

/** Marks the URLs of a bot's own files with the number of the load, so that each load reads them anew. */
const MARK = /\?load=\d+$/
const OWN = /^telefect(?:\/(.+))?$/

let port: MessagePort | undefined

/** Takes the port on which to name each file that a bot imports, or tries to. */
export const initialize = (data: { readonly port: MessagePort }): void => void (port = data.port)

const isFile = (url: string): boolean => statSync(new URL(url), { throwIfNoEntry: false })?.isFile() === true

/** What TypeScript lets an import mean. */
const meanings = (url: string): Array<string> =>
  /\.(?:[cm]?ts|json|cjs)$/.test(url)
    ? [url]
    : /\.m?js$/.test(url)
      ? [url, url.replace(/js$/, "ts")]
      : [url, `${url}.ts`, `${url}.js`, `${url}/index.ts`, `${url}/index.js`]

const attempt = <A>(first: () => A, otherwise: (error: unknown) => A): A => {
  try {
    const result = first()
    return result instanceof Promise ? (result.catch(otherwise) as A) : result
  } catch (error) {
    return otherwise(error)
  }
}

/** Node's `resolve` hook. */
export const resolve = <A extends Resolved | Promise<Resolved>>(
  name: string,
  context: Importer,
  next: (name: string, context: Importer) => A
): A => {
  const parentURL = context.parentURL
  const from = (url: string) => next(name, { ...context, parentURL: url })
  // The bot gets the command's own copy, also when that is a global one: another copy would start behind its back.
  const own = OWN.exec(name)
  if (own !== null) {
    if (!import.meta.url.endsWith(".ts")) return from(import.meta.url)
    return next(new URL(`../../../../src/${own[1] ?? "index"}.ts`, import.meta.url).href, context)
  }
  const mark = MARK.exec(name)?.[0] ?? MARK.exec(parentURL ?? "")?.[0]
  const marked = (found: Resolved): Resolved => {
    if (!found.url.startsWith("file:") || (name.startsWith("#") && found.url.includes("/node_modules/"))) return found
    port?.postMessage(fileURLToPath(found.url))
    return { ...found, url: found.url.replace(/\?.*$/, "") + mark }
  }
  if (mark !== undefined && /^(?:\.{0,2}\/|file:|#)/.test(name)) {
    const urls = name.startsWith("#") ? [] : meanings(new URL(name.replace(MARK, ""), parentURL).href)
    const url = urls.find(isFile)
    if (url === undefined) for (const missing of urls) port?.postMessage(fileURLToPath(missing))
    const found = next(url ?? name, context)
    return (found instanceof Promise ? found.then(marked) : marked(found)) as A
  }
  // A global copy has Effect, and the project has the database drivers.
  const elsewhere = /^effect(?:\/|$)/.test(name)
    ? import.meta.url
    : /^(?:pg|mysql2|redis|@effect)(?:\/|$)/.test(name)
      ? pathToFileURL(`${process.cwd()}/`).href
      : undefined
  if (elsewhere === undefined) return next(name, context)
  return attempt(
    () => next(name, context),
    (error) =>
      attempt(
        () => from(elsewhere),
        () => {
          throw error
        }
      )
  )
}

/** Node's `load` hook. */
export const load = <Context, A>(
  url: string,
  context: Context,
  next: (url: string, context: Context) => A
): A | { format: "module"; source: string; shortCircuit: true } =>
  MARK.test(url) && isTypeScript(fileURLToPath(url))
    ? { format: "module", source: compile(fileURLToPath(url)), shortCircuit: true }
    : next(url, context)
