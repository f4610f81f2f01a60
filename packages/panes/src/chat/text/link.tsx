import type { ComponentChildren, VNode } from "preact"
import { usePane } from "../context.ts"
import { linkTarget, startMessage } from "./link-target.ts"

interface LinkProps {
  readonly to: string | undefined
  readonly class?: string
  readonly style_name?: string | undefined
  readonly children: ComponentChildren
}

/** The only place where a bot's address becomes an `href`. An unsafe one leaves plain text. */
export const Link = ({ to, class: name = "chat-link", style_name, children }: LinkProps): VNode => {
  const { link, bot, seat } = usePane()
  const href = linkTarget(to ?? "")
  if (!href) return <span>{children}</span>
  const start = startMessage(href, bot.username ?? "")
  // The bot exists only here, so its own deep links are followed here.
  const follow = (event: Event): void => {
    if (!start) return
    event.preventDefault()
    if (seat.chat !== "private") link.send({ type: "sit", seat: { ...seat, chat: "private" } })
    link.send({ type: "act", action: { type: "send", text: start } })
  }
  return (
    <a
      class={name}
      data-style={style_name}
      href={href}
      title={href}
      target="_blank"
      rel="noopener noreferrer"
      onClick={follow}
    >
      {children}
    </a>
  )
}
