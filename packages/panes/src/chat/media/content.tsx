import type { Message } from "@telefect/api"
import { Gamepad2, Package, Star, User } from "lucide-preact"
import type { VNode } from "preact"
import { Rich } from "../text/rich.tsx"
import { contentOf, fullName, inWords, price } from "../wording.ts"
import { Card, Place } from "./cards.tsx"
import { FileRow, Photo, Player, StickerImage } from "./files.tsx"
import { PollCard } from "./poll.tsx"

/** All that a message holds, but for its text or caption. */
export const Content = ({ message }: { readonly message: Message }): VNode | null => {
  const { photo, document, sticker, dice, poll, checklist, contact, venue, location, invoice, game } = message
  const kind = contentOf(message)
  if (kind === undefined || kind === "text") return null
  if (kind === "animation" || kind === "video" || kind === "video_note" || kind === "audio" || kind === "voice") {
    return <Player kind={kind} file={message[kind]!} />
  }
  if (message.rich_message) return <Rich message={message.rich_message} />
  if (photo) return <Photo sizes={photo} has_spoiler={message.has_media_spoiler} />
  if (document) return <FileRow file={document} kind="file" />
  if (sticker) return <StickerImage sticker={sticker} />
  if (poll) return <PollCard poll={poll} message_id={message.message_id} />
  if (contact) return <Card icon={<User size={20} />} title={fullName(contact)} detail={contact.phone_number} />
  if (game) return <Card icon={<Gamepad2 size={20} />} title={game.title} detail={game.description} />
  if (message.paid_media) {
    return <Card icon={<Star size={20} />} title="Paid media" detail={`⭐ ${message.paid_media.star_count}`} />
  }
  if (dice) {
    return (
      <span class="chat-emoji" role="img" aria-label={`${dice.emoji} shows ${dice.value}`}>
        {dice.emoji}
        <b>{dice.value}</b>
      </span>
    )
  }
  if (venue) {
    return (
      <>
        <Place location={venue.location} />
        <div class="chat-text" dir="auto">
          <strong>{venue.title}</strong>
          <div class="chat-muted">{venue.address}</div>
        </div>
      </>
    )
  }
  if (location) return <Place location={location} />
  if (invoice) {
    return (
      <div class="chat-text" dir="auto">
        <strong class="chat-accent">{invoice.title}</strong>
        <div>{invoice.description}</div>
        <strong>{price(invoice)}</strong> <span class="chat-muted">Test invoice</span>
      </div>
    )
  }
  if (checklist) {
    return (
      <div class="chat-text" dir="auto">
        <strong>{checklist.title}</strong>
        {checklist.tasks.map(({ id, text, completion_date }) => (
          <div key={id}>{`${completion_date ? "☑" : "☐"} ${text}`}</div>
        ))}
      </div>
    )
  }
  return <Card icon={<Package size={20} />} title={inWords(kind)} detail="Only Telegram's apps show this" />
}
