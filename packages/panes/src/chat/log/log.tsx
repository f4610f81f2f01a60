import type { ChatView } from "@telefect/stage/protocol"
import { ArrowDown, Pin } from "lucide-preact"
import { type ComponentChildren, Fragment, type VNode } from "preact"
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks"
import type { Composition } from "../compose/use-composition.ts"
import { usePane } from "../context.ts"
import { Formatted } from "../text/formatted.tsx"
import { contentOf, excerpt, serviceText } from "../wording.ts"
import { Bubble } from "./bubble.tsx"
import { toRows } from "./rows.ts"

interface LogProps {
  readonly view: ChatView
  /** A change takes the log to its end. */
  readonly sent: number
  readonly composition: Composition
  /** Drawn over the messages. */
  readonly children: ComponentChildren
}

/** The arrow keys go from message to message. */
const step = (event: KeyboardEvent): void => {
  const rows = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>("article")]
  const at = rows.indexOf(event.target as HTMLElement)
  const next = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: rows.length - 1 }[event.key]
  if (at < 0 || next === undefined || !rows[next]) return
  event.preventDefault()
  rows[next].focus()
}

export const Log = ({ view, sent, composition, children }: LogProps): VNode => {
  const pane = usePane()
  const { messages, pinned, draft } = view
  const scroller = useRef<HTMLDivElement>(null)
  const position = useRef({ is_stuck: true, top: 0 })
  const [is_away, setAway] = useState(false)

  const toEnd = (): void => {
    const element = scroller.current!
    element.scrollTop = element.scrollHeight
    position.current = { is_stuck: true, top: element.scrollTop }
    setAway(false)
  }
  // Growing content also opens a gap below, so only a move upwards lets go of the end.
  const onScroll = (): void => {
    const { scrollTop: top, scrollHeight, clientHeight } = scroller.current!
    const is_stuck =
      scrollHeight - top - clientHeight < 24 || (position.current.is_stuck && top >= position.current.top)
    position.current = { is_stuck, top }
    setAway(!is_stuck)
  }
  useLayoutEffect(toEnd, [sent])
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => position.current.is_stuck && toEnd())
    observer.observe(scroller.current!)
    observer.observe(scroller.current!.firstElementChild!)
    return () => observer.disconnect()
  }, [])

  // Kept between renders, so that neither typing nor a streamed draft draws 200 messages again.
  const drawn = useMemo(() => {
    const reveal = (message_id: number): void => {
      const row = scroller.current?.querySelector<HTMLElement>(`[data-ids~="${Number(message_id)}"]`)
      if (!row) return pane.toast("That message is no longer here.")
      row.focus()
      row.animate({ backgroundColor: ["#4c9ce255", "transparent"] }, 1400)
    }
    const rows = toRows(messages)
    const last = rows.findLast((row) => contentOf(row.message))
    const list = rows.map((row) => (
      <Fragment key={row.message.message_id || `ephemeral ${row.message.ephemeral_message_id}`}>
        {row.day && <p class="chat-service">{row.day}</p>}
        {contentOf(row.message) ? (
          <Bubble row={row} view={view} is_last={row === last} begin={composition.begin} reveal={reveal} />
        ) : (
          <p class="chat-service">{serviceText(row.message)}</p>
        )}
      </Fragment>
    ))
    return { list, reveal }
  }, [pane, messages, view.reactions, view.spinning])

  return (
    <>
      {pinned && (
        <button class="chat-pinned" onClick={() => drawn.reveal(pinned.message_id)}>
          <span class="chat-lines">
            <strong class="chat-accent">Pinned message</strong>
            <span dir="auto">{excerpt(pinned)}</span>
          </span>
          <Pin size={16} />
        </button>
      )}
      <div class="chat-wall">
        <div class="chat-scroller" ref={scroller} onScroll={onScroll}>
          <div class="chat-messages">
            {messages.length === 0 && !draft && (
              <p class="chat-empty">
                <strong>No messages yet</strong>
                {view.seat.chat === "private"
                  ? "Press START, or write to the bot."
                  : "Try a command, or mention the bot."}
              </p>
            )}
            <div role="log" aria-label="Messages" onKeyDown={step}>
              {drawn.list}
            </div>
            {/* Outside the log, or a screen reader would read it anew at every word. */}
            {draft && (
              <div class="chat-row chat-draft" data-own="false" data-ends-run="true">
                <div class="chat-stack">
                  <div class="chat-bubble">
                    <div class="chat-text" dir="auto">
                      <Formatted text={draft.text || "Thinking…"} entities={draft.entities} />
                    </div>
                  </div>
                </div>
              </div>
            )}
          </div>
        </div>
        {is_away && (
          <button class="chat-to-end" aria-label="Go to the latest message" onClick={toEnd}>
            <ArrowDown size={18} />
          </button>
        )}
        {children}
      </div>
    </>
  )
}
