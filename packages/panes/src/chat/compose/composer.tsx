import type { ChatView } from "@telefect/stage/protocol"
import { Check, LayoutGrid, Menu, Pencil, Reply, SendHorizontal, X } from "lucide-preact"
import type { VNode } from "preact"
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks"
import { usePane } from "../context.ts"
import { excerpt, senderName } from "../wording.ts"
import { AttachMenu, Tray } from "./attach.tsx"
import { ReplyKeyboard } from "./reply-keyboard.tsx"
import { SuggestionList } from "./suggestion-list.tsx"
import { BLANK, type Composition, type Unsent } from "./use-composition.ts"
import { useSuggestions } from "./use-suggestions.ts"

const MAX_TEXT = 4096
const MAX_CAPTION = 1024

interface ComposerProps {
  readonly view: ChatView
  readonly composition: Composition
}

export const Composer = ({ view, composition }: ComposerProps): VNode => {
  const { act, toast, seat, bot } = usePane()
  const { text, files, field, change, begin } = composition
  const { keyboard, messages } = view
  const list_id = useId()
  const [list, setList] = useState<"auto" | "menu" | "closed">("auto")
  const [active, setActive] = useState(-1)
  const [is_keyboard_hidden, setKeyboardHidden] = useState(false)
  const in_flight = useRef<{ readonly unsent: Unsent; readonly view: ChatView } | undefined>(undefined)
  const found = useSuggestions(view, composition, list === "menu")
  const suggestions = list === "closed" ? undefined : found
  const items = suggestions?.items ?? []

  const buttons = keyboard && "keyboard" in keyboard ? keyboard : undefined
  // The stage makes the next message a reply to whichever message asked for one.
  const is_forced = keyboard !== undefined && buttons === undefined
  const is_there = messages.some(({ message_id }) => message_id === composition.target?.message.message_id)
  const target = is_there ? composition.target : undefined
  const is_edit = target?.to === "edit"

  const resetList = (to: typeof list = "auto"): void => {
    setList(to)
    setActive(-1)
  }
  useLayoutEffect(() => resetList(), [text, seat])
  useLayoutEffect(() => setKeyboardHidden(false), [JSON.stringify(buttons), seat])
  // A message that Telegram refuses comes back to the field.
  useLayoutEffect(() => {
    const last = in_flight.current
    in_flight.current = undefined
    const is_refused = last?.view.messages === messages && last.view.seat === seat && view.notice?.kind === "error"
    if (is_refused && text === "") change(last.unsent)
  }, [messages, view.notice, seat])
  useLayoutEffect(() => {
    const { style } = field.current!
    style.height = ""
    if (text) style.height = `${field.current!.scrollHeight}px`
  }, [text])

  const submit = (): void => {
    const words = text.trim()
    if (!words && files.length === 0) return
    const limit = files.length > 0 || (is_edit && target.message.text === undefined) ? MAX_CAPTION : MAX_TEXT
    const length = Array.from(words).length
    if (length > limit) return toast(`This is ${length} characters; Telegram allows ${limit}. Shorten it.`, "error")
    if (files.length > 0) {
      // An album cannot mix photos with files.
      const as = files.every((file) => file.as === "photo") ? "photo" : "document"
      act({
        type: "send_files",
        files: files.map((file) => ({ ...file, as })),
        caption: words || undefined
      })
    } else if (!is_edit) {
      act({ type: "send", text: words, reply_to: target?.message.message_id })
    } else if (words !== (target.message.text ?? target.message.caption)) {
      act({ type: "edit", message_id: target.message.message_id, text: words })
    }
    in_flight.current = { unsent: { text, files, target }, view }
    begin(BLANK)
  }

  const cancel = (): void => begin(is_edit ? BLANK : { target: undefined })

  /** Returns false for a key that the browser should handle. */
  const press = ({ key, shiftKey, isComposing }: KeyboardEvent): unknown => {
    if (isComposing || shiftKey) return false
    const item = items[active]
    const completion = (item ?? items[0])?.completion
    if (key === "Enter") {
      if (item) item.choose()
      else submit()
      return resetList()
    }
    if (key === "Escape") return suggestions ? resetList("closed") : target !== undefined && cancel()
    if (key === "Tab" && completion) return change({ text: completion })
    if (key === "ArrowDown" && items.length > 0) {
      if (active >= items.length - 2) suggestions?.more?.()
      return setActive(Math.min(active + 1, items.length - 1))
    }
    if (key === "ArrowUp" && items.length > 0) return setActive(active <= 0 ? items.length - 1 : active - 1)
    if (key === "ArrowUp" && text === "" && files.length === 0) {
      const message = messages.findLast((own) => own.from?.id === seat.user_id && own.text && !own.via_bot)
      return message !== undefined && change({ text: message.text ?? "", target: { to: "edit", message } })
    }
    return false
  }

  const start = (): void => {
    act({ type: "send", text: "/start" })
    begin({})
  }

  return (
    <div class="chat-composer">
      {seat.chat === "private" && messages.length === 0 && files.length === 0 && !suggestions && (
        <button class="chat-start" onClick={start}>
          START
        </button>
      )}
      {suggestions && <SuggestionList id={list_id} suggestions={suggestions} active={active} onChosen={resetList} />}
      {target && (
        <div class="chat-target">
          {is_edit ? <Pencil size={18} /> : <Reply size={20} />}
          <span class="chat-lines" id={`${list_id}-target`}>
            <strong>{is_edit ? "Edit message" : `Reply to ${senderName(target.message)}`}</strong>
            <span class="chat-muted" dir="auto">
              {excerpt(target.message)}
            </span>
          </span>
          <button class="chat-icon" aria-label={is_edit ? "Cancel editing" : "Cancel reply"} onClick={cancel}>
            <X size={18} />
          </button>
        </div>
      )}
      {is_forced && !target && (
        <div class="chat-target" id={`${list_id}-target`}>
          <Reply size={20} />
          <strong class="chat-lines">Reply to {bot.first_name}</strong>
        </div>
      )}
      {files.length > 0 && <Tray composition={composition} />}
      <div class="chat-entry">
        {view.commands.length > 0 && (
          <button
            class="chat-icon chat-menu-button"
            aria-label="Command menu"
            title="Command menu"
            aria-expanded={list === "menu"}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => {
              resetList(list === "menu" ? "closed" : "menu")
              begin({})
            }}
          >
            {list === "menu" ? <X size={17} /> : <Menu size={17} />}
          </button>
        )}
        <AttachMenu attach={composition.attach} />
        <textarea
          ref={field}
          rows={1}
          dir="auto"
          enterkeyhint="send"
          aria-label="Message"
          aria-autocomplete="list"
          aria-controls={items.length > 0 ? list_id : undefined}
          aria-activedescendant={items[active] ? `${list_id}-${active}` : undefined}
          aria-describedby={target || is_forced ? `${list_id}-target` : undefined}
          placeholder={files.length > 0 ? "Add a caption…" : (keyboard?.input_field_placeholder ?? "Write a message…")}
          value={text}
          onInput={(event) => change({ text: event.currentTarget.value })}
          onKeyDown={(event) => press(event) !== false && event.preventDefault()}
          onBlur={() => list === "menu" && resetList()}
          onPaste={(event) => {
            const pasted = [...(event.clipboardData?.files ?? [])]
            if (pasted.length === 0) return
            event.preventDefault()
            composition.attach(pasted)
          }}
        />
        {buttons && (
          <button
            class="chat-icon"
            aria-label="Show the bot's keyboard"
            title="The bot's keyboard"
            aria-pressed={!is_keyboard_hidden}
            onClick={() => setKeyboardHidden(!is_keyboard_hidden)}
          >
            <LayoutGrid size={19} />
          </button>
        )}
        <button
          class="chat-icon chat-send"
          aria-label={is_edit ? "Save" : "Send"}
          disabled={!text.trim() && files.length === 0}
          onClick={submit}
        >
          {is_edit ? <Check size={21} /> : <SendHorizontal size={21} />}
        </button>
      </div>
      <span class="visually-hidden" aria-live="polite">
        {items.length > 0 && `${suggestions?.label}: ${items.length}. Use the arrow keys.`}
      </span>
      {buttons && !is_keyboard_hidden && <ReplyKeyboard markup={buttons} />}
    </div>
  )
}
