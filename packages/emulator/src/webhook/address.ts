import { badRequest, type Refusal } from "../wire/refusal.ts"

/** As `URL` shows them for HTTPS, where 443 is the empty string. */
const PORTS = ["", "80", "88", "8443"]

const RESERVED = [
  "0.0.0.0/8",
  "10.0.0.0/8",
  "100.64.0.0/10",
  "127.0.0.0/8",
  "169.254.0.0/16",
  "172.16.0.0/12",
  "192.0.0.0/24",
  "192.0.2.0/24",
  "192.88.99.0/24",
  "192.168.0.0/16",
  "198.18.0.0/15",
  "198.51.100.0/24",
  "203.0.113.0/24",
  "224.0.0.0/3"
]

const badWebhook = (text: string): Refusal => badRequest(`bad webhook: ${text}`)

const isIpv4 = (host: string): boolean =>
  /^\d{1,3}(?:\.\d{1,3}){3}$/.test(host) && host.split(".").every((part) => Number(part) < 256)

const isIpv6 = (host: string): boolean => /^[\da-f:.]+$/i.test(host) && URL.canParse(`http://[${host}]`)

const isWithin = (address: string, range: string): boolean => {
  const [first = "", bits] = range.split("/")
  const network = (ip: string): number =>
    ip.split(".").reduce((sum, part) => sum * 256 + Number(part), 0) >>> (32 - Number(bits))
  return network(address) === network(first)
}

/** The emulator has no DNS. Any name but `localhost` stands for some public address. */
const addressOf = ({ hostname }: URL): string | undefined => {
  if (/(?:^|\.)localhost$/.test(hostname)) return "127.0.0.1"
  if (hostname.startsWith("[")) return hostname.slice(1, -1)
  return isIpv4(hostname) ? hostname : undefined
}

/** Telegram takes a URL without a scheme for HTTPS. */
export const withScheme = (url: string): string => (/^[a-z][a-z\d+.-]*:\/\//i.test(url) ? url : `https://${url}`)

/** Refuses an address that Telegram would not post to. Gives the IP address, where it is known without DNS. */
export const checkAddress = (url: string, fixed_ip: string, local_mode: boolean): string | undefined => {
  const absolute = withScheme(url)
  if (!/^https?:/i.test(absolute) || !URL.canParse(absolute)) throw badRequest("invalid webhook URL specified")
  const parsed = new URL(absolute)
  if (!local_mode) {
    if (parsed.protocol !== "https:") throw badWebhook("An HTTPS URL must be provided for webhook")
    if (!PORTS.includes(parsed.port)) throw badWebhook("Webhook can be set up only on ports 80, 88, 443 or 8443")
  }
  if (fixed_ip !== "" && !isIpv4(fixed_ip) && !isIpv6(fixed_ip)) throw badWebhook("Invalid IP address specified")
  const ip = fixed_ip || addressOf(parsed)
  if (local_mode || ip === undefined) return ip
  if (!isIpv4(ip)) throw badWebhook("IPv6-only addresses are not allowed")
  if (RESERVED.some((range) => isWithin(ip, range))) throw badWebhook(`IP address ${ip} is reserved`)
  return ip
}
