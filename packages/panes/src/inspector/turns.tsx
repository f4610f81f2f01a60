import type { TurnReport } from "@telefect/stage/protocol"
import { ArrowDownToLine, MessageSquareText } from "lucide-preact"
import type { VNode } from "preact"
import { useId, useLayoutEffect, useRef } from "preact/hooks"
import { Empty } from "./empty.tsx"
import { Status } from "./status.tsx"
import { Turn } from "./turn.tsx"
import { timeOfDay } from "./wording.ts"

interface TurnsProps {
  readonly turns: ReadonlyArray<TurnReport>
  /** Undefined to follow the newest. */
  readonly picked: string | undefined
  readonly onPick: (id: string | undefined) => void
}

/** The list of turns, and one of them in full. */
export const Turns = ({ turns, picked, onPick }: TurnsProps): VNode => {
  const prefix = useId()
  const list = useRef<HTMLDivElement>(null)
  const found = turns.findIndex(({ id }) => id === picked)
  const index = found === -1 ? turns.length - 1 : found
  const turn = turns[index]

  // Not scrollIntoView, which would scroll the page too.
  useLayoutEffect(() => {
    const box = list.current
    const row = box?.children[index]
    if (!box || !(row instanceof HTMLElement)) return
    const reveal = (): void => {
      box.scrollTop = Math.min(
        row.offsetTop,
        Math.max(box.scrollTop, row.offsetTop + row.offsetHeight - box.clientHeight)
      )
    }
    reveal()
    // The pane may be hidden now, as on a phone, and shown later.
    const observer = new ResizeObserver(reveal)
    observer.observe(box)
    return () => observer.disconnect()
  }, [turn?.id])

  if (turn === undefined) {
    return (
      <Empty icon={<MessageSquareText size={22} />} title="No turns yet">
        Send the bot a message. Each update shows here with the rule that answered it, the calls that it made and the
        state that it changed.
      </Empty>
    )
  }

  // Picking the newest means following it.
  const pick = (at: number): void => onPick(at >= turns.length - 1 ? undefined : turns[Math.max(0, at)]!.id)
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: turns.length }[event.key]
    if (to === undefined) return
    event.preventDefault()
    pick(to)
  }
  const follow = (): void => {
    onPick(undefined)
    list.current?.focus()
  }

  return (
    <div class="insp-turns">
      <div class="insp-side">
        <div
          ref={list}
          class="insp-list"
          role="listbox"
          aria-label="Turns"
          aria-activedescendant={`${prefix}-${index}`}
          tabIndex={0}
          onKeyDown={onKeyDown}
        >
          {turns.map(({ id, at, status, summary }, row) => (
            <div key={id} id={`${prefix}-${row}`} role="option" aria-selected={row === index} onClick={() => pick(row)}>
              <Status status={status} />
              <span class="insp-summary" title={summary}>
                {summary}
              </span>
              <time>{timeOfDay(at)}</time>
            </div>
          ))}
        </div>
        {found !== -1 && (
          <button type="button" class="insp-follow" onClick={follow}>
            <ArrowDownToLine size={14} /> Follow the newest
          </button>
        )}
      </div>
      <Turn key={turn.id} turn={turn} />
    </div>
  )
}
