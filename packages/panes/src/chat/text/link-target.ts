import type { MessageEntity } from "@telefect/api"

const SCHEMES = new Set(["http:", "https:", "mailto:", "tg:"])

/** The address as a browser reads it, if it is absolute and is an http, https, mailto or tg one. */
export const linkTarget = (address: string): string | undefined => {
  if (!URL.canParse(address)) return undefined
  const { protocol, href } = new URL(address)
  return SCHEMES.has(protocol) ? href : undefined
}

/** Where an entity with this text leads, if anywhere. */
export const entityTarget = (entity: MessageEntity, text: string): string | undefined => {
  switch (entity.type) {
    case "text_link":
      return linkTarget(entity.url ?? "")
    case "url":
      // Telegram also finds addresses with no scheme, such as example.com:8080/menu.
      return linkTarget(/^[a-z][a-z\d+.-]*:(?!\d)/i.test(text) ? text : `https://${text}`)
    case "email":
      return linkTarget(`mailto:${text}`)
    default:
      return undefined
  }
}

/** The message that a deep link to this bot sends. Undefined for any other address. */
export const startMessage = (target: string, username: string): string | undefined => {
  const { protocol, host, pathname, searchParams } = new URL(target)
  const is_resolve = protocol === "tg:" && host === "resolve"
  const name = is_resolve ? searchParams.get("domain") : host === "t.me" ? pathname.slice(1) : undefined
  const payload = searchParams.get("start")
  if (name?.toLowerCase() !== username.toLowerCase() || payload === null) return undefined
  return /^[\w-]{1,64}$/.test(payload) ? `/start ${payload}` : "/start"
}
