import type { ReplyKeyboardMarkup } from "@telefect/api"
import type { VNode } from "preact"
import { usePane } from "../context.ts"

export const ReplyKeyboard = ({ markup }: { readonly markup: ReplyKeyboardMarkup }): VNode => {
  const { act } = usePane()
  return (
    <div class="chat-keys chat-keyboard" role="group" aria-label="Reply keyboard" data-compact={markup.resize_keyboard}>
      {markup.keyboard.map((buttons, row) => (
        <div key={row}>
          {buttons.map(({ text, style }, column) => (
            <button
              key={column}
              class="chat-key"
              data-style={style}
              onClick={() => act({ type: "press", label: text })}
            >
              <span dir="auto">{text}</span>
            </button>
          ))}
        </div>
      ))}
    </div>
  )
}
