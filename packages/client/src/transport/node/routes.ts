import { hostOf, portOf } from "./address.ts"
import { usableProxy } from "./proxy.ts"

/** The proxy that leads to a server, if any does. */
export type Route = (target: URL) => URL | undefined

type Variables = Readonly<Record<string, string | undefined>>

/** The environment, if Node has been told to obey its proxy variables. */
const proxyVariables = (): Variables | undefined => {
  // Node leaves them on its own agent, whichever flag or call switched them on.
  const agent = process.getBuiltinModule("node:http").globalAgent as { options?: { proxyEnv?: Variables } }
  if (agent.options?.proxyEnv !== undefined) return agent.options.proxyEnv
  // Before Node 24.5, only fetch knew of the switch.
  const is_refused = [...process.execArgv, process.env.NODE_OPTIONS].join(" ").includes("--no-use-env-proxy")
  return process.env.NODE_USE_ENV_PROXY === "1" && !is_refused ? process.env : undefined
}

const proxyIn = (variables: Variables, name: string): URL | undefined => {
  const key = variables[name] === undefined ? name.toUpperCase() : name
  return variables[key] ? usableProxy(variables[key], key) : undefined
}

/** Whether an entry of NO_PROXY covers a server: `*`, or a host with its subdomains, on one port or on all. */
const covers = (entry: string, target: URL): boolean => {
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? []
  if (port !== undefined && Number(port) !== portOf(target)) return false
  const host = name.replace(/^\*?\.|^\[|\]$/g, "").toLowerCase()
  return name === "*" || `.${hostOf(target)}`.endsWith(`.${host}`)
}

/** The `proxy` setting for every server, or else what Node's `fetch` would make of the proxy variables. */
export const routesOf = (proxy: string | undefined): Route => {
  const given = proxy === undefined ? undefined : usableProxy(proxy, "proxy")
  if (given !== undefined) return () => given
  const variables = proxyVariables()
  if (variables === undefined) return () => undefined
  const plain = proxyIn(variables, "http_proxy")
  const secure = proxyIn(variables, "https_proxy") ?? plain
  const exempt = (variables.no_proxy ?? variables.NO_PROXY ?? "").match(/[^\s,]+/g) ?? []
  return (target) => {
    if (exempt.some((entry) => covers(entry, target))) return undefined
    return target.protocol === "https:" ? secure : plain
  }
}
