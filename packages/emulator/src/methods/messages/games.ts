import type { User } from "@telefect/api"
import { commitEdit } from "../../sending/edit.ts"
import { required } from "../../sending/nested.ts"
import { send } from "../../sending/send.ts"
import { resolveMessageOrInline } from "../../sending/target.ts"
import { badRequest } from "../../wire/refusal.ts"
import { gameContent, gameNameIn, gamesOf, ranked, scoresIn } from "../../world/games.ts"
import type { Call, MethodFamily } from "../method.ts"

const TOP = 3
const NEIGHBOURS = 2

const resolvePlayer = ({ world, params }: Call): User => {
  if (params.integer("user_id") <= 0) throw badRequest("invalid user_id specified")
  const person = world.people.get(params.integer("user_id"))
  if (person === undefined) throw badRequest("user not found")
  return person.user
}

const resolveGame = (call: Call, what: string) => {
  const target = resolveMessageOrInline(call, what)
  const short_name = gameNameIn(call.bot, target.stored.message)
  if (short_name === undefined) throw badRequest("MESSAGE_ID_INVALID")
  return { target, scores: scoresIn(target.chat, call.bot, short_name) }
}

export const gameMethods: MethodFamily = {
  send_game: (call) => {
    const game = gamesOf(call.bot).get(required(call.params, "game_short_name"))
    if (game === undefined) throw badRequest("GAME_SHORTNAME_INVALID")
    return send(call, gameContent(game))
  },

  set_game_score: (call) => {
    const { params } = call
    const user = resolvePlayer(call)
    const { target, scores } = resolveGame(call, "message to set game score")
    const score = params.integer("score")
    const old = scores.get(user.id)?.score ?? 0
    if (score < 0) throw badRequest("BOT_SCORE_INVALID")
    if (score === old || (score < old && !params.boolean("force"))) throw badRequest("BOT_SCORE_NOT_MODIFIED")
    if (score === 0) scores.delete(user.id)
    else scores.set(user.id, { user, score })

    const { message } = target.stored
    if (!params.boolean("disable_edit_message")) {
      const { text: _text, text_entities: _entities, ...game } = message.game!
      const lines = ranked(scores)
        .slice(0, TOP)
        .map((row) => `${row.position}. ${row.user.first_name} – ${row.score}`)
      commitEdit(call, target, { ...message, game: { ...game, ...(lines.length > 0 && { text: lines.join("\n") }) } })
    }
    return target.by === "message_id" ? target.stored.message : true
  },

  get_game_high_scores: (call) => {
    const { id } = resolvePlayer(call)
    const rows = ranked(resolveGame(call, "message to get game high scores").scores)
    const own = rows.find(({ user }) => user.id === id)?.position ?? Infinity
    return rows.filter(({ position }) => position <= TOP || Math.abs(position - own) <= NEIGHBOURS)
  }
}
