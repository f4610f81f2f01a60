import type { Message, MethodParams } from "@telefect/api"
import { nested } from "../../sending/nested.ts"
import { MAX_POLL_OPTIONS, readPoll, readPollOption } from "../../sending/poll.ts"
import { botState } from "../../world/bot.ts"
import { botsIn } from "../../world/members.ts"
import { asNested, topicOf } from "../../world/message-parts.ts"
import {
  announcePoll,
  castVote,
  closePoll,
  isClosed,
  openPoll,
  pollIn,
  pollInMessage,
  type PollState
} from "../../world/polls.ts"
import type { ChatState, Person, StoredMessage, World } from "../../world/world.ts"
import { announceService } from "../announce.ts"
import type { WhichBot } from "../place.ts"
import { asUser, destinationOf, type MessageOptions, post } from "../post.ts"
import { locateLasting } from "../visible.ts"
import { wrote } from "./revising.ts"

type Setting =
  | "type"
  | "is_anonymous"
  | "allows_multiple_answers"
  | "allows_revoting"
  | "allow_adding_options"
  | "hide_results_until_closes"
  | "correct_option_ids"
  | "explanation"
  | "description"
  | "open_period"

/** Where a user's poll goes, and its settings, which are those of sendPoll. */
export interface SendPollOptions extends MessageOptions, Pick<MethodParams<"send_poll">, Setting> {}

/** An option of a poll: its text, or its index from 0. */
export type PollChoice = string | number

/** Making polls and voting in them. */
export interface VotingActions {
  sendPoll(question: string, choices: ReadonlyArray<string>, options?: SendPollOptions): Message
  /** Votes, or changes their vote. Only the bot that sent the poll hears of it. */
  vote(message: Message, choices: PollChoice | ReadonlyArray<PollChoice>, options?: WhichBot): void
  retractVote(message: Message, options?: WhichBot): void
  /** Adds an option to a poll that allows it, and gives the service message that says so. */
  addPollOption(message: Message, text: string, options?: WhichBot): Message
  /** Stops a poll of theirs. The bots in its chat get a `poll` update. */
  stopPoll(message: Message, options?: WhichBot): void
}

const optionId = ({ poll: { options } }: PollState, choice: PollChoice): number => {
  const id = typeof choice === "number" ? choice : options.findIndex(({ text }) => text === choice)
  if (options[id] !== undefined) return id
  const texts = options.map(({ text }) => JSON.stringify(text)).join(", ")
  throw new Error(`The poll has no option ${JSON.stringify(choice)}. Choose from: ${texts}.`)
}

export const votingActions = (world: World, person: Person): VotingActions => {
  const { user } = person
  /** A user's poll holds no files, so the bot that the readers want is never used. */
  const asCall = (fields: object) => ({
    world,
    bot: botState(world),
    method: "sendPoll",
    params: nested(fields, "Poll")
  })

  const openPollIn = (held: Message, which: WhichBot): [PollState, ChatState, StoredMessage] => {
    const [chat, stored] = locateLasting(world, person, held, which)
    const state = pollIn(world, stored.message)
    if (state === undefined) throw new Error(`Message ${held.message_id} is not a poll. Pass the poll's own message.`)
    if (isClosed(world, state)) throw new Error(`The poll "${state.poll.question}" is closed. Act before it closes.`)
    return [state, chat, stored]
  }

  const checkMayRevote = ({ poll, votes }: PollState): void => {
    if (poll.allows_revoting || !votes.has(user.id)) return
    throw new Error(`${user.first_name} has voted in "${poll.question}", and that is final. It takes allows_revoting.`)
  }

  return {
    sendPoll: (question, choices, options = {}) => {
      const {
        chat: _chat,
        bot: _bot,
        customer: _customer,
        reply_to: _reply_to,
        send_as: _send_as,
        ...settings
      } = options
      const state = openPoll(
        world,
        asUser(person, () => readPoll(asCall({ ...settings, question, options: choices })))
      )
      const is_private = destinationOf(world, person, options).info.type === "private"
      return post(world, person, { poll: pollInMessage(world, state, is_private) }, options)
    },

    vote: (held, choices, which = {}) => {
      const [state] = openPollIn(held, which)
      const ids = [...new Set([choices].flat().map((choice) => optionId(state, choice)))].sort((a, b) => a - b)
      if (ids.length === 0) throw new Error("A vote needs an option. Use retractVote() to take one back.")
      if (ids.length > 1 && !state.poll.allows_multiple_answers) {
        throw new Error(`The poll "${state.poll.question}" takes one answer. More take allows_multiple_answers.`)
      }
      checkMayRevote(state)
      if (String(state.votes.get(user.id)) !== String(ids)) castVote(world, state, user, ids)
    },

    retractVote: (held, which = {}) => {
      const [state] = openPollIn(held, which)
      if (!state.votes.has(user.id))
        throw new Error(`${user.first_name} has not voted in that poll. Call vote() first.`)
      checkMayRevote(state)
      castVote(world, state, user, [])
    },

    addPollOption: (held, text, which = {}) => {
      const [state, chat, stored] = openPollIn(held, which)
      const { options } = state.poll
      if (!state.allow_adding_options || options.length >= MAX_POLL_OPTIONS) {
        throw new Error(
          `That poll takes no more options. It needs allow_adding_options, and fewer than ${MAX_POLL_OPTIONS}.`
        )
      }
      const option = asUser(person, () => readPollOption(asCall({}), text, options.length))
      state.poll = {
        ...state.poll,
        options: [...options, { ...option, added_by_user: user, addition_date: world.date() }]
      }
      announcePoll(world, state, [state.bot])
      const added = { option_persistent_id: option.persistent_id, option_text: option.text }
      const poll_option_added = { poll_message: asNested(stored.message), ...added }
      return announceService(world, chat, user, { ...topicOf(stored.message), poll_option_added })
    },

    stopPoll: (held, which = {}) => {
      const [state, chat, stored] = openPollIn(held, which)
      if (!wrote(person, stored) || stored.message.forward_origin !== undefined) {
        throw new Error(`${user.first_name} did not make that poll. Stop it as its sender.`)
      }
      closePoll(world, state, botsIn(chat))
    }
  }
}
