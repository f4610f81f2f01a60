import type { Message, ReactionCount } from "@telefect/api"
import type { ChatView } from "@telefect/stage/protocol"
import { Pencil, Reply, Trash2 } from "lucide-preact"
import type { VNode } from "preact"
import { Avatar, BOT_TINT, tint } from "../avatar.tsx"
import type { Composition } from "../compose/use-composition.ts"
import { usePane } from "../context.ts"
import { Content } from "../media/content.tsx"
import { Formatted } from "../text/formatted.tsx"
import { excerpt, originName, senderName, timeOf } from "../wording.ts"
import { InlineKeyboard } from "./inline-keyboard.tsx"
import { type Row, senderId } from "./rows.ts"

interface BubbleProps {
  readonly row: Row
  readonly view: ChatView
  readonly is_last: boolean
  readonly begin: Composition["begin"]
  reveal(message_id: number): void
}

const Tools = ({ row, is_own, begin }: Pick<BubbleProps, "row" | "begin"> & { is_own: boolean }): VNode => {
  const { act } = usePane()
  const { message, parts } = row
  const editable = parts.find((part) => (part.text ?? part.caption) && !part.forward_origin && !part.via_bot)
  const edit = (part: Message): void =>
    begin({ text: part.text ?? part.caption ?? "", files: [], target: { to: "edit", message: part } })
  const remove = (): void => {
    for (const { message_id } of parts) act({ type: "delete", message_id })
    begin({})
  }
  return (
    <div class="chat-tools">
      <button aria-label="Reply" title="Reply" onClick={() => begin({ target: { to: "reply", message } })}>
        <Reply size={15} />
      </button>
      {is_own && editable && (
        <button aria-label="Edit" title="Edit" onClick={() => edit(editable)}>
          <Pencil size={14} />
        </button>
      )}
      {is_own && (
        <button aria-label="Delete" title="Delete" onClick={remove}>
          <Trash2 size={14} />
        </button>
      )}
    </div>
  )
}

const emojiOf = ({ type }: ReactionCount): string => (type.type === "emoji" ? type.emoji : "⭐")

export const Bubble = ({ row, view, is_last, begin, reveal }: BubbleProps): VNode => {
  const { message, parts } = row
  const { reply_to_message: replied, forward_origin, via_bot } = message
  const is_own = message.from?.id === view.seat.user_id
  const is_named = view.seat.chat === "group" && !is_own
  const is_bare = (message.sticker ?? message.dice) !== undefined && !replied && !forward_origin
  const name = senderName(message)
  const colour = senderId(message) === view.bot.id ? BOT_TINT : senderId(message)
  const reactions = parts.flatMap((part) => view.reactions[part.message_id] ?? [])
  const worded = parts.filter((part) => part.text ?? part.caption)
  const is_caption_above = message.show_caption_above_media === true
  const is_time_in_text = worded.length > 0 && !is_caption_above && reactions.length === 0
  const time = (
    <span class="chat-time">
      {parts.some((part) => part.edit_date) && "edited "}
      {timeOf(message.date)}
    </span>
  )
  const texts = worded.map((part) => (
    <div key={part.message_id} class="chat-text" dir="auto">
      <Formatted text={part.text ?? part.caption ?? ""} entities={part.entities ?? part.caption_entities} />
      {is_time_in_text && part === worded.at(-1) && time}
    </div>
  ))
  const contents = parts.map((part) => <Content key={part.message_id} message={part} />)
  const is_visual = (message.photo ?? message.video ?? message.animation ?? message.location) !== undefined
  return (
    <article
      class="chat-row"
      data-own={is_own}
      data-ids={parts.map((part) => part.message_id).join(" ")}
      data-ends-run={row.ends_run}
      aria-label={name}
      tabIndex={is_last ? 0 : -1}
    >
      {is_named && <span class="chat-gutter">{row.ends_run && <Avatar id={colour} name={name} />}</span>}
      <div class="chat-stack" data-visual={is_visual}>
        <div class={is_bare ? "chat-bare" : "chat-bubble"}>
          {is_named && row.starts_run && !is_bare ? (
            <div class="chat-name" style={tint(colour)}>
              {name}
            </div>
          ) : (
            <span class="visually-hidden">{name}: </span>
          )}
          {via_bot && <div class="chat-note">via @{via_bot.username}</div>}
          {message.receiver_user && <div class="chat-note">Only you see this</div>}
          {forward_origin && (
            <div class="chat-note">
              Forwarded from <b>{originName(forward_origin)}</b>
            </div>
          )}
          {replied && (
            <button class="chat-quote chat-lines" onClick={() => reveal(replied.message_id)}>
              <span class="visually-hidden">In reply to</span>
              <strong class="chat-accent">{senderName(replied)}</strong>
              <span dir="auto">{message.quote?.text ?? excerpt(replied)}</span>
            </button>
          )}
          {is_caption_above && texts}
          {parts.length > 1 && is_visual ? <div class="chat-album">{contents}</div> : contents}
          {!is_caption_above && texts}
          {!is_time_in_text && (
            <div class="chat-foot">
              {reactions.map((reaction, at) => (
                <span key={at} class="chat-reaction">
                  {emojiOf(reaction)} {reaction.total_count}
                </span>
              ))}
              {time}
            </div>
          )}
        </div>
        {message.reply_markup && <InlineKeyboard message={message} spinning={view.spinning} />}
        <Tools row={row} is_own={is_own} begin={begin} />
      </div>
    </article>
  )
}
