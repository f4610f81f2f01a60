import type { ChatView } from "@telefect/stage/protocol"
import { ChevronDown, User, Users } from "lucide-preact"
import type { VNode } from "preact"
import { Avatar, BOT_TINT, GROUP_TINT } from "./avatar.tsx"
import { usePane } from "./context.ts"
import { fullName } from "./wording.ts"

const activity = (action: string): string =>
  action
    .replace("upload_document", "upload_file")
    .replace("upload_", "sending a ")
    .replace("record_", "recording a ")
    .replace("choose_", "choosing a ")
    .replace("find_", "finding a ")
    .replace(/voice|video_note/, (kind) => `${kind.replace("_note", "")} message`)

const CHATS = [
  { chat: "private", label: "Private chat", Icon: User },
  { chat: "group", label: "Group", Icon: Users }
] as const

export const Header = ({ view }: { readonly view: ChatView }): VNode => {
  const { link, bot, seat } = usePane()
  const is_group = seat.chat === "group"
  const title = is_group ? view.group_title : fullName(bot)
  const action = view.chat_action ?? (view.draft && "typing")
  const at_rest = is_group ? `${view.users.length + 1} members` : `@${bot.username}`
  return (
    <div class="chat-header">
      <Avatar id={is_group ? GROUP_TINT : BOT_TINT} name={title} />
      <div class="chat-lines">
        <strong dir="auto">{title}</strong>
        <span class={action ? "chat-accent" : "chat-muted"}>
          {action ? `${is_group ? `${bot.first_name} is ` : ""}${activity(action)}…` : at_rest}
        </span>
      </div>
      <span class="chat-user">
        <select
          aria-label="Chat as"
          title="Chat as"
          value={seat.user_id}
          onChange={(event) =>
            link.send({ type: "sit", seat: { ...seat, user_id: Number(event.currentTarget.value) } })
          }
        >
          {view.users.map((user) => (
            <option key={user.id} value={user.id}>
              {user.first_name}
            </option>
          ))}
        </select>
        <ChevronDown size={14} />
      </span>
      <div class="chat-switch" role="group" aria-label="Kind of chat">
        {CHATS.map(({ chat, label, Icon }) => (
          <button
            key={chat}
            aria-label={label}
            title={label}
            aria-pressed={seat.chat === chat}
            onClick={() => link.send({ type: "sit", seat: { ...seat, chat } })}
          >
            <Icon size={16} />
          </button>
        ))}
      </div>
    </div>
  )
}
