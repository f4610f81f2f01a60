import { Refusal, unauthorized } from "../wire/refusal.ts"
import { utf8Length } from "../wire/utf8.ts"
import type { BotState, World } from "../world/world.ts"

const invalid = (): Refusal => new Refusal(401, "Unauthorized: invalid token specified")

/** The bot that a token belongs to, or the refusal that the token earns. */
export const authenticate = (world: World, token: string): BotState | Refusal => {
  const colon = token.indexOf(":")
  if (colon < 0 || token.startsWith("0") || utf8Length(token) > 80) return invalid()
  const digits = token.slice(0, colon)
  if (!/^-?\d+$/.test(digits)) return new Refusal(421, "Misdirected Request: unallowed token specified")
  if (BigInt(digits) <= 0n || BigInt(digits) >= 2n ** 54n) return invalid()
  const bot = world.bots.get(Number(digits))
  return bot?.token === token && !bot.revoked ? bot : unauthorized()
}
