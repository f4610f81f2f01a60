import type { Store } from "@telefect/bot"
import type { ClientConfig, Transport } from "@telefect/client"
import * as telefect from "telefect"
import * as client from "telefect/client"
import { type Compiled, SourceError } from "./evaluate.ts"

/** Finds a module that the lean sandbox lacks. Gives undefined if there is no such thing. */
export type Library = (name: string) => Promise<object | undefined>

/** What the page puts in place of the world outside. */
export interface StandIns {
  readonly bot_token: string
  readonly transport: Transport
  readonly store: Store
}

/** Settings that lead a client to the page, whatever its own say. */
export const toThePage = ({ bot_token, transport }: StandIns): ClientConfig => ({
  bot_token,
  transport,
  base_url: undefined,
  proxy: undefined,
  local_server: undefined,
  test_environment: undefined
})

const everyday = (stand_ins: StandIns): Map<string, object> => {
  const store = () => stand_ins.store
  const makeTgBotClient = (config: ClientConfig) => client.makeTgBotClient({ ...config, ...toThePage(stand_ins) })
  return new Map<string, object>([
    ["telefect", { ...telefect, makeTgBotClient }],
    ["telefect/client", { ...client, makeTgBotClient }],
    ["telefect/sqlite", { sqliteStore: store }],
    ["telefect/postgres", { postgresStore: store }],
    ["telefect/mysql", { mysqlStore: store }],
    ["telefect/redis", { redisStore: store }],
    ["telefect/stores", { fileStore: store, adapterStore: store }]
  ])
}

const unknownModule = (name: string, line?: number) =>
  new SourceError(
    `The playground cannot import ${JSON.stringify(name)}. It has "telefect" and its entry points, and Effect's modules, such as "effect/Effect". For anything else, export the bot and run it on your machine.`,
    line
  )

/** Loads what a program imports, and gives its `require`. Gives undefined if that takes a library, and there is none. */
export const link = async (
  { imports }: Compiled,
  stand_ins: StandIns,
  library: Library | undefined
): Promise<((name: string) => unknown) | undefined> => {
  const modules = everyday(stand_ins)
  for (const { name, line } of imports) {
    if (modules.has(name)) continue
    if (!/^(effect|telefect)(\/|$)/.test(name)) throw unknownModule(name, line)
    if (library === undefined) return undefined
    const module = await library(name)
    if (module === undefined) throw unknownModule(name, line)
    modules.set(name, module)
  }
  return (name) => {
    if (!modules.has(name)) throw unknownModule(name)
    return { __esModule: true, ...modules.get(name) }
  }
}
