import { refusalResponse } from "../wire/envelope.ts"
import { respond, type WireResponse } from "../wire/http.ts"
import { notFound, Refusal } from "../wire/refusal.ts"
import type { Route } from "../wire/route.ts"
import type { World } from "../world/world.ts"
import { authenticate } from "./token.ts"

/** Serves a link that getFile gave to this bot. */
export const download = (world: World, { token, target }: Route): WireResponse => {
  const bot = authenticate(world, token)
  if (bot instanceof Refusal) return refusalResponse(bot)
  const link = world.file_links.get(`${bot.me.id}/${target}`)
  if (link === undefined || world.now() > link.expires_at) return refusalResponse(notFound())
  return respond(200, link.file.file_content.slice(), { "content-type": "application/octet-stream" })
}
