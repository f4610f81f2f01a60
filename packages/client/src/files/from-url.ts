import type { InputFile } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import { type Check, group, integer, oneOf, orElse, when } from "../check.ts"
import { ConfigError } from "../config-error.ts"
import { fetchUrl, isHttp, type UrlRequest } from "./fetch-url.ts"
import { type Address, contentFrom } from "./origin.ts"
import { fileName } from "./path-checks.ts"

/** Options of `fileFromUrl`. */
export interface UrlFileOptions {
  /** The name that the recipient sees. Default: the end of the URL's path. */
  readonly file_name?: string | undefined
  /** Default: `"GET"`. */
  readonly method?: "GET" | "POST" | undefined
  /** They are not sent on to another server that the URL redirects to. */
  readonly headers?: Readonly<Record<string, string>> | Iterable<readonly [string, string]> | undefined
  /** For a POST. */
  readonly body?: string | undefined
  /** Default: `"follow"`, up to five times. */
  readonly redirect?: "follow" | "error" | undefined
  /** The most bytes to accept. Telegram's limit holds in any case. */
  readonly max_size?: number | undefined
}

/** These belong to the connection, and a wrong one would break it. */
const FRAMING = /^(host|connection|keep-alive|upgrade|expect|content-length|transfer-encoding)$/

// A value is never quoted: it may be a password.
const headerList: Check<Record<string, string>> = (value, key) => {
  try {
    return Object.fromEntries([...new Headers(value as HeadersInit)].filter(([name]) => !FRAMING.test(name)))
  } catch {
    throw new ConfigError({ key, message: `${key} must hold names and values that HTTP allows: no line breaks.` })
  }
}

const readUrl = (value: unknown): URL => {
  const key = "The URL of fileFromUrl()"
  const url = (typeof value === "string" || value instanceof URL) && URL.canParse(value) ? new URL(value) : undefined
  if (url === undefined || !isHttp(url)) {
    throw new ConfigError({ key, message: `${key} must start with http:// or https://.` })
  }
  if (url.username === "" && url.password === "") return url
  throw new ConfigError({
    key,
    message: `${key} must have no user name or password. Put them in headers.authorization.`
  })
}

const nameIn = ({ pathname }: URL): string => {
  const last = pathname.slice(pathname.lastIndexOf("/") + 1) || "file"
  try {
    return decodeURIComponent(last)
  } catch {
    return last
  }
}

/** As in the link to a file that any bot has been sent. */
const HOLDS_TOKEN = /bot\d+(:|%3A)|\d(:|%3A)[\w-]{30}/i

/**
 * A file that the bot fetches and uploads, for a URL that Telegram cannot reach or finds too large. It is fetched when
 * its request is sent, and anew for each retry, through the bot's transport and proxy. The bot can reach addresses that
 * its users cannot, so check a URL that a user gave.
 *
 * ```ts
 * ctx.replyWithDocument(fileFromUrl("https://example.com/report.csv", { headers: { authorization } }))
 * ```
 */
export const fileFromUrl = (url: string | URL, options?: UrlFileOptions): InputFile => {
  const target = readUrl(url)
  const { file_name, method, headers, body, redirect, max_size } = group({
    file_name: orElse(fileName, undefined),
    method: orElse(oneOf("GET", "POST"), "GET"),
    headers: headerList,
    body: orElse(when<string>("a string", Predicate.isString), undefined),
    redirect: orElse(oneOf("follow", "error"), "follow"),
    max_size: orElse(integer(1, Number.MAX_SAFE_INTEGER), undefined)
  })(options, "options")
  if (body !== undefined && method === "GET") {
    throw new ConfigError({ key: "options.body", message: 'options.body needs method: "POST".' })
  }
  const request: UrlRequest = {
    url: target,
    method,
    headers,
    body: method === "POST" ? (body ?? "") : undefined,
    follows_redirects: redirect === "follow"
  }
  const is_public = method === "GET" && Object.keys(headers).length === 0 && !HOLDS_TOKEN.test(target.href)
  const address: Address = {
    url: target.href,
    ...(max_size && { max_size }),
    ...(redirect === "error" && { redirect })
  }
  return {
    file_content: contentFrom({
      open: (opener) => fetchUrl(request, opener),
      address: is_public ? address : undefined,
      limit:
        max_size === undefined
          ? undefined
          : {
              bytes: max_size,
              rule: `its max_size is ${max_size}`,
              fix: "Raise max_size, if the file is as it should be"
            }
    }),
    file_name: file_name ?? nameIn(target)
  }
}
