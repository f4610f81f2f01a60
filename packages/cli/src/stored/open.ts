// Opens a bot's rows without running the bot, and without creating anything.
import type { Store, StoreConnection } from "@telefect/bot"
import { FORMAT, IMPORTING, SINGLE } from "@telefect/bot/cluster-parts"
import { messageOf } from "@telefect/client"
import { mysqlServer, postgresServer, serverStore, sqlite, tableOf } from "@telefect/stores/for-cli"
import { existsSync } from "node:fs"
import { join } from "node:path"
import { CommandError, EXIT } from "../failure.ts"
import type { SharedOptions } from "../settings/options.ts"
import { readGiven } from "../settings/read.ts"
import { placeOf, storeAt, type StorePlace } from "../settings/store-url.ts"

/** The options of a command that works on a store. */
export interface StoredOptions extends SharedOptions {
  readonly botId?: string | undefined
  readonly json?: boolean | undefined
}

/** One bot's rows. */
export interface Target {
  readonly place: StorePlace
  readonly bot_id: number
}

/** No bot has run there yet, or the URL is mistyped. */
export class NothingStored extends CommandError {
  constructor(what: string) {
    super(`${what} Check --store or STORE_URL, and that the token or the id is this bot's.`)
  }
}

/** The store that the options name, and the bot if they name one. */
export const readPlace = (options: StoredOptions): { place: StorePlace; bot_id: number | undefined } => {
  const { store_url, bot_token } = readGiven(options)
  if (store_url === undefined)
    throw new CommandError("Name the store with --store or STORE_URL, as in --store sqlite:bot.db.", EXIT.usage)
  const id = options.botId ?? bot_token?.split(":")[0]
  if (id !== undefined && !/^[1-9]\d{0,14}$/.test(id)) {
    const name = options.botId === undefined ? "BOT_TOKEN must start with" : "--bot-id must be"
    throw new CommandError(`${name} the bot's id, which is the number before its token's colon.`, EXIT.usage)
  }
  return { place: placeOf(store_url), bot_id: id === undefined ? undefined : Number(id) }
}

export const readTarget = (options: StoredOptions): Target => {
  const { place, bot_id } = readPlace(options)
  if (bot_id !== undefined) return { place, bot_id }
  throw new CommandError("A store can hold many bots. Say which with BOT_TOKEN or --bot-id.", EXIT.usage)
}

const hasTable = ({ location, table }: StorePlace): boolean => {
  const database = new (sqlite().DatabaseSync)(location, { readOnly: true })
  try {
    database.exec("PRAGMA busy_timeout = 5000")
    return database.prepare("SELECT 1 FROM sqlite_master WHERE name = ?").get(tableOf({ table })) !== undefined
  } finally {
    database.close()
  }
}

const nothingFor = ({ place, bot_id }: Target): NothingStored =>
  new NothingStored(`${place.shown} holds nothing for the bot ${bot_id}.`)

const existing = (target: Target): Store => {
  const { place, bot_id } = target
  const { kind, location, table } = place
  if (kind === "postgres" || kind === "mysql") {
    const server = (kind === "mysql" ? mysqlServer : postgresServer)(location, { table })
    return serverStore({ ...server, dial: (dialling) => server.dial({ ...dialling, must_exist: true }) })
  }
  if (kind !== "redis" && !existsSync(location)) throw new NothingStored(`There is no store at ${location}.`)
  if (kind === "files" && !existsSync(join(location, `${bot_id}`))) throw nothingFor(target)
  if (kind === "sqlite" && !hasTable(place))
    throw new NothingStored(`${location} has no table "${tableOf({ table })}".`)
  return storeAt(place)
}

/** Refuses a format that this version does not know. */
export const checkFormat = (format: string, what: string): void => {
  if (format === `${FORMAT}`) return
  throw new CommandError(
    format.startsWith(IMPORTING)
      ? `An import into ${what} has not finished. Wait for it, or run telefect state import again.`
      : `${what} has format ${format.slice(0, 20)}, and this version of Telefect knows formats up to ${FORMAT}. It was left untouched: upgrade Telefect.`
  )
}

/** Connects for the time that `use` takes. A store's failure becomes a message that names the store. */
export const connected = async <A>(
  { place, bot_id }: Target,
  store: () => Store,
  use: (rows: StoreConnection) => Promise<A>
): Promise<A> => {
  let rows: StoreConnection | undefined
  try {
    return await use((rows = await store().open(bot_id)))
  } catch (error) {
    if (error instanceof CommandError) throw error
    const message = `Cannot use ${place.shown}: ${messageOf(error).replace(/\.$/, "")}.`
    throw message.includes("there is no table") ? new NothingStored(message) : new CommandError(message)
  } finally {
    await rows?.close()
  }
}

/** Works on rows that exist, in a format that this version knows. */
export const withRows = <A>(target: Target, use: (rows: StoreConnection) => Promise<A>): Promise<A> =>
  connected(
    target,
    () => existing(target),
    async (rows) => {
      const format = await rows.get(SINGLE.format)
      if (format === undefined) throw nothingFor(target)
      checkFormat(format, target.place.shown)
      return use(rows)
    }
  )
