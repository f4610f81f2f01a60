import { Check } from "@telefect/client"
import { tableOf, type TableOptions } from "@telefect/stores/for-cluster"
import type * as Duration from "effect/Duration"

/** How one node of a cluster is set up. All the nodes must have the same `table` and `lease`. */
export interface ClusterOptions extends TableOptions {
  /** Where the other nodes reach this one, as `host:port`. Default: `"127.0.0.1:34431"`, which suits one machine only. */
  readonly address?: string | undefined
  /** What to listen on, if the address is not one of this machine's own. Default: the address. */
  readonly listen?: string | undefined
  /** For how long a node may be silent before others take its chats, from 3 seconds to 10 minutes. Default: 4 seconds. */
  readonly lease?: Duration.Input | undefined
}

export interface Address {
  readonly host: string
  readonly port: number
}

/** `ClusterOptions` that were checked. */
export interface NodeSettings {
  readonly url: string
  readonly table: string
  readonly address: Address
  readonly listen: Address
  readonly lease: number
}

export const shown = ({ host, port }: Address): string => `${host.includes(":") ? `[${host}]` : host}:${port}`

const checkAddress: Check.Check<Address> = (value, key) => {
  const [, name, v6, port] = /^(?:([\w.-]{1,253})|\[([\da-f:.]{2,45})\]):(\d{1,5})$/i.exec(`${value}`.trim()) ?? []
  if (typeof value === "string" && Number(port) >= 1 && Number(port) <= 65_535) {
    return { host: (name ?? v6)!, port: Number(port) }
  }
  throw Check.refuse(key, 'a host and a port, such as "10.0.0.5:34431"', value)
}

const check = Check.group({
  table: (table: unknown) => tableOf({ table: table as string }),
  address: (value: unknown = "127.0.0.1:34431", key: string) => {
    const address = checkAddress(value, key)
    if (!/^[0:.]+$/.test(address.host)) return address
    throw Check.refuse(key, "an address that other nodes can dial. To listen on all interfaces, set listen", value)
  },
  listen: Check.orElse(checkAddress, undefined),
  lease: (value: unknown = 4000, key: string) => {
    const millis = Check.duration(value, key)
    if (millis >= 3000 && millis <= 600_000) return millis
    throw Check.refuse(key, "from 3 seconds to 10 minutes", value)
  }
})

/** Checks a node's options. Throws a `ConfigError`. */
export const readOptions = (url: string | URL, options: unknown): NodeSettings => {
  const read = check(options, "options")
  return { ...read, url: `${url}`.trim(), listen: read.listen ?? read.address }
}
