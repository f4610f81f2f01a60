const PORTS: Readonly<Record<string, number>> = { "http:": 80, "https:": 443 }
const SOCKS_PORT = 1080

/** A URL's host as sockets take it: an IPv6 address has no brackets. */
export const hostOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, "")

/** A URL's port, or the usual one of its scheme. */
export const portOf = ({ port, protocol }: URL): number => Number(port) || (PORTS[protocol] ?? SOCKS_PORT)

/** Host and port, with no password: what an error may say of a URL. */
export const authorityOf = (url: URL): string => `${url.hostname}:${portOf(url)}`
