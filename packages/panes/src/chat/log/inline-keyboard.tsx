import type { InlineKeyboardButton, Message } from "@telefect/api"
import type { ChatView } from "@telefect/stage/protocol"
import { AppWindow, ArrowUpRight, AtSign, Copy, CreditCard, LoaderCircle } from "lucide-preact"
import type { VNode } from "preact"
import { copyText, usePane } from "../context.ts"
import { linkTarget } from "../text/link-target.ts"
import { Link } from "../text/link.tsx"
import { price } from "../wording.ts"

interface KeyProps {
  readonly message: Message
  readonly button: InlineKeyboardButton
  readonly row: number
  readonly column: number
  readonly is_spinning: boolean
}

const Key = ({ message: { message_id, invoice }, button, row, column, is_spinning }: KeyProps): VNode => {
  const pane = usePane()
  const url = button.url ?? button.login_url?.url ?? button.web_app?.url
  const chosen_chat = button.switch_inline_query_chosen_chat
  const query =
    button.switch_inline_query_current_chat ?? button.switch_inline_query ?? (chosen_chat && (chosen_chat.query ?? ""))
  const label = <span dir="auto">{button.text}</span>
  if (url !== undefined && linkTarget(url)) {
    return (
      <Link class="chat-key" style_name={button.style} to={url}>
        {label}
        {button.web_app ? <AppWindow size={11} /> : <ArrowUpRight size={11} />}
      </Link>
    )
  }
  const tap = (): void => {
    if (url !== undefined) pane.toast("Only http, https, mailto and tg links can be opened.", "error")
    else if (button.copy_text) void copyText(pane, button.copy_text.text)
    else if (query !== undefined) pane.fill(`@${pane.bot.username} ${query}`)
    else if (button.pay && invoice) {
      pane.ask({
        title: invoice.title,
        body: "This is a test payment. No money moves.",
        confirm: { label: `Pay ${price(invoice)}`, run: () => pane.act({ type: "pay", message_id }) }
      })
    } else pane.act({ type: "tap", message_id, row, column })
  }
  const Icon = button.copy_text ? Copy : button.pay ? CreditCard : query === undefined ? undefined : AtSign
  return (
    <button class="chat-key" data-style={button.style} aria-busy={is_spinning} onClick={tap}>
      {label}
      {is_spinning ? <LoaderCircle class="chat-spinner" size={11} /> : Icon && <Icon size={11} />}
    </button>
  )
}

interface KeyboardProps {
  readonly message: Message
  readonly spinning: ChatView["spinning"]
}

export const InlineKeyboard = ({ message, spinning }: KeyboardProps): VNode => (
  <div class="chat-keys" role="group" aria-label="Buttons">
    {message.reply_markup?.inline_keyboard.map((buttons, row) => (
      <div key={row}>
        {buttons.map((button, column) => (
          <Key
            key={column}
            {...{ message, button, row, column }}
            is_spinning={spinning.some(
              (at) => at.message_id === message.message_id && at.row === row && at.column === column
            )}
          />
        ))}
      </div>
    ))}
  </div>
)
