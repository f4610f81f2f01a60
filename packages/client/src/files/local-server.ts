import * as Predicate from "effect/Predicate"
import { type Check, group, orElse, refuse, when } from "../check.ts"
import { ConfigError } from "../config-error.ts"
import type { TransportRequest } from "../transport/transport.ts"
import { disk } from "./disk.ts"
import { localPath } from "./path-checks.ts"

/** The one folder that the bot shares with a local Bot API server. */
export interface SharedFolder {
  /** As the server knows it: its `--dir`. */
  readonly folder: string
  /** Where the bot sees it, if that differs, as it may between containers. */
  readonly mounted_at?: string | undefined
  /** In place of `mounted_at`, for a server on another machine: the URL at which a web server offers the folder. */
  readonly served_at?: string | undefined
}

/** The `local_server` setting, checked. `true` if the whole disk is shared. */
export type LocalServer = boolean | MountedFolder | ServedFolder

interface MountedFolder {
  readonly folder: string
  readonly mounted_at: string
}

interface ServedFolder {
  readonly folder: string
  readonly served_at: string
}

/** Whether the server's files are on a web server, and not on the bot's disk. */
export const isServed = (local: LocalServer): local is ServedFolder => typeof local === "object" && "served_at" in local

/** Whether a path is absolute on any system: the server's may differ from the bot's. */
export const isAbsolute = (path: string): boolean => /^([/\\]|[a-z]:[/\\])/i.test(path)

// The value is never quoted: it may hold the token.
const folderUrl: Check<string> = (value, key) => {
  const url = typeof value === "string" && URL.canParse(value) ? new URL(value) : undefined
  if (url !== undefined && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) return url.href
  const message = `${key} must be a URL that starts with http:// or https://, with no user name, password, query or fragment.`
  throw new ConfigError({ key, message })
}

/** Checks the `local_server` setting. */
export const localServer: Check<LocalServer> = (value = false, key) => {
  if (typeof value === "boolean") return value
  if (!Predicate.isObject(value)) throw refuse(key, "true, false or { folder, mounted_at }", value)
  const { folder, mounted_at, served_at } = group<SharedFolder>({
    folder: when("an absolute path", (path) => typeof path === "string" && isAbsolute(path)),
    mounted_at: orElse(localPath, undefined),
    served_at: orElse(folderUrl, undefined)
  })(value, key)
  if (served_at !== undefined) {
    if (mounted_at === undefined) return { folder, served_at }
    throw new ConfigError({
      key,
      message: `${key} has both mounted_at and served_at. Keep the one that files come by.`
    })
  }
  return { folder, mounted_at: mounted_at ?? localPath(folder, `${key}.folder`) }
}

const segmentsOf = (path: string): Array<string> => path.split(/[/\\]/).filter((segment) => segment !== "")

/** The way from a folder down to a path, if it lies inside. */
const below = (folder: string, path: string): Array<string> | undefined => {
  const [outer, inner] = [segmentsOf(folder), segmentsOf(path)]
  const is_inside = outer.every((segment, index) => segment === inner[index]) && !inner.includes("..")
  return is_inside ? inner.slice(outer.length) : undefined
}

/** Where the bot finds a file that the server named. Throws if it is outside the shared folder, links followed. */
export const pathForBot = async (local: true | MountedFolder, file_path: string): Promise<string> => {
  if (local === true) return file_path
  const { fs, paths } = disk()
  const way = below(local.folder, file_path)
  if (way !== undefined) {
    const root = await fs.realpath(local.mounted_at)
    const real = await fs.realpath(paths.join(root, ...way))
    if (real.startsWith(paths.join(root, paths.sep))) return real
  }
  throw new Error("the server named a path outside local_server.folder")
}

/** The request for a file that the server named, unless it is outside the folder that is served. */
export const requestForServed = (
  { folder, served_at }: ServedFolder,
  file_path: string
): TransportRequest | undefined => {
  const way = below(folder, file_path.toWellFormed())
  if (way === undefined) return undefined
  const { origin, pathname } = new URL(served_at)
  const path = [pathname.replace(/\/+$/, ""), ...way.map(encodeURIComponent)].join("/")
  return { method: "GET", origin, path, headers: {} }
}

/** The URI by which the server finds one of the bot's files, if it can see it. */
export const uriForServer = (local: LocalServer, path: string): string | undefined => {
  if (typeof local === "boolean") return local ? disk().urls.pathToFileURL(path).href : undefined
  if (isServed(local)) return undefined
  const way = path.startsWith(disk().paths.join(local.mounted_at, "/")) ? below(local.mounted_at, path) : undefined
  return way && `file:///${[...segmentsOf(local.folder), ...way].map(encodeURIComponent).join("/")}`
}
