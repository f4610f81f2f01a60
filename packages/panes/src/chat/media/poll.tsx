import type { Poll } from "@telefect/api"
import { Check, X } from "lucide-preact"
import type { VNode } from "preact"
import { useState } from "preact/hooks"
import { usePane } from "../context.ts"
import { Formatted } from "../text/formatted.tsx"

export const PollCard = ({ poll, message_id }: { readonly poll: Poll; readonly message_id: number }): VNode => {
  const { act, seat, votes } = usePane()
  const [ticked, setTicked] = useState<ReadonlyArray<number>>([])
  const key = `${seat.user_id} ${poll.id}`
  const total = poll.total_voter_count
  // A vote that was refused, or that a reset has wiped, is not in the counts.
  const mine = (votes.get(key) ?? []).filter((at) => poll.options[at]?.voter_count)
  const has_results = poll.is_closed || mine.length > 0
  const vote = (options: ReadonlyArray<number>): void => {
    votes.set(key, options)
    setTicked([])
    act({ type: "vote", message_id, options })
  }
  const choose = (at: number): void => {
    if (has_results) return
    if (!poll.allows_multiple_answers) return vote([at])
    setTicked(ticked.includes(at) ? ticked.filter((other) => other !== at) : [...ticked, at])
  }
  const kind = `${poll.is_anonymous ? "Anonymous" : "Public"} ${poll.type === "quiz" ? "quiz" : "poll"}`
  return (
    <div class="chat-poll" role="group" aria-label={poll.question}>
      <strong dir="auto">{poll.question}</strong>
      {poll.description && <Formatted text={poll.description} entities={poll.description_entities} />}
      <span class="chat-muted">
        {poll.is_closed ? "Final results" : kind} · {total} {total === 1 ? "vote" : "votes"}
      </span>
      {poll.options.map(({ text, voter_count }, at) => {
        const share = `${Math.round((100 * voter_count) / (total || 1))}%`
        const is_chosen = (has_results ? mine : ticked).includes(at)
        const is_right = has_results ? poll.correct_option_ids?.includes(at) : undefined
        return (
          <button
            key={at}
            class="chat-option"
            aria-pressed={is_chosen}
            aria-disabled={has_results}
            onClick={() => choose(at)}
          >
            {has_results ? <b>{share}</b> : <i>{is_chosen && <Check size={14} />}</i>}
            <span dir="auto">{text}</span>
            {has_results && (is_right ?? is_chosen) && (
              <Check size={16} role="img" aria-label={is_right ? "right" : "chosen"} />
            )}
            {is_chosen && is_right === false && <X size={16} role="img" aria-label="wrong" />}
            {has_results && <span class="chat-share" style={{ width: share }} />}
          </button>
        )
      })}
      {has_results && poll.explanation && (
        <blockquote class="chat-quote">
          <Formatted text={poll.explanation} entities={poll.explanation_entities} />
        </blockquote>
      )}
      {!poll.is_closed && (has_results ? poll.allows_revoting : poll.allows_multiple_answers) && (
        <button class="chat-vote" disabled={!has_results && ticked.length === 0} onClick={() => vote(ticked)}>
          {has_results ? "Retract vote" : "Vote"}
        </button>
      )}
    </div>
  )
}
