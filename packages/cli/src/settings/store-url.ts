import type { Store } from "@telefect/bot"
import { fileStore, mysqlStore, postgresStore, redisStore, sqlitePath, sqliteStore } from "@telefect/stores/for-cli"
import { resolve } from "node:path"
import { CommandError, EXIT } from "../failure.ts"
import { keepSecret } from "../output.ts"

/** Where a store is. */
export interface StorePlace {
  readonly kind: "sqlite" | "postgres" | "mysql" | "redis" | "files"
  /** An absolute path, or the URL for the driver. */
  readonly location: string
  /** The table or, in Redis, the prefix. */
  readonly table: string | undefined
  /** For messages: with no user, password or parameters. */
  readonly shown: string
}

const KINDS = new Map<string, StorePlace["kind"]>([
  ["sqlite", "sqlite"],
  ["file", "sqlite"],
  ["postgres", "postgres"],
  ["postgresql", "postgres"],
  ["mysql", "mysql"],
  ["mariadb", "mysql"],
  ["redis", "redis"],
  ["rediss", "redis"],
  ["files", "files"]
])

const refused = (): CommandError =>
  new CommandError(
    "The store's URL is not one of sqlite:bot.db, postgres://…, mysql://…, redis://… and files:folder. Check --store or STORE_URL.",
    EXIT.usage
  )

/** Reads a store's URL. `?table=` or `?prefix=` is ours, and other parameters are the driver's. */
export const placeOf = (given: string): StorePlace => {
  let table: string | undefined
  const url = given.trim().replace(/([?&])(?:table|prefix)=([^&]*)(&?)/, (_, before: string, name: string, more) => {
    table = name
    return more === "" ? "" : before
  })
  // One letter before a colon is a drive.
  const scheme = /^([a-z][\w+.-]+):/i.exec(url)?.[1]?.toLowerCase()
  const kind = scheme === undefined && /\.(?:db|sqlite)3?$/i.test(url) ? "sqlite" : KINDS.get(scheme ?? "")
  if (kind === undefined || /^\w+:\/*$/.test(url) || (kind === "files" && table !== undefined)) throw refused()
  if (kind === "sqlite" || kind === "files") {
    const location = kind === "sqlite" ? sqlitePath(url) : resolve(url.replace(/^files:(?:\/\/)?/i, ""))
    return { kind, location, table, shown: location }
  }
  const { host = "", pathname = "", password = "", searchParams } = URL.canParse(url) ? new URL(url) : {}
  keepSecret(searchParams?.get("password") ?? password)
  // A password with a slash in it would pass for a path.
  const is_clear = url.lastIndexOf("@") < url.concat("/").replace("//", "__").search(/[/?#]/)
  return { kind, location: url, table, shown: `${scheme}://${is_clear ? host + pathname : "…"}` }
}

/** The store at a place. Opening it creates what is missing. */
export const storeAt = ({ kind, location, table }: StorePlace): Store => {
  if (kind === "files") return fileStore(location)
  if (kind === "redis") return redisStore(location, { prefix: table })
  return { sqlite: sqliteStore, postgres: postgresStore, mysql: mysqlStore }[kind](location, { table })
}
