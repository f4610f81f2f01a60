import type { CSSProperties, VNode } from "preact"

const HUES = [25, 60, 300, 145, 200, 250, 350]

/** Stand-ins for an id, which give the bot and the group their own colours. */
export const BOT_TINT = 5
export const GROUP_TINT = 3

/** Gives an element the colour of the user or chat with this id. */
export const tint = (id: number): CSSProperties => ({ "--chat-hue": String(HUES[Math.abs(id) % HUES.length]) })

export const Avatar = ({ id, name }: { readonly id: number; readonly name: string }): VNode => (
  <span class="chat-avatar" style={tint(id)} aria-hidden="true">
    {Array.from(name)[0]?.toUpperCase()}
  </span>
)
