import type { VNode } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"
import { Avatar } from "../avatar.tsx"
import type { Suggestions } from "./use-suggestions.ts"

interface ListProps {
  readonly id: string
  readonly suggestions: Suggestions
  readonly active: number
  onChosen(): void
}

/** The focus stays in the field, whose keys move through the list. */
export const SuggestionList = ({ id, suggestions, active, onChosen }: ListProps): VNode => {
  const { label, items, status, more } = suggestions
  const list = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    list.current?.children[active]?.scrollIntoView({ block: "nearest" })
  }, [active])
  if (items.length === 0) {
    return (
      <div class="chat-popup chat-popup-status" role="status">
        {status}
      </div>
    )
  }
  return (
    <div
      ref={list}
      id={id}
      class="chat-popup"
      role="listbox"
      aria-label={label}
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      onScroll={({ currentTarget: box }) => box.scrollHeight - box.scrollTop - box.clientHeight < 60 && more?.()}
    >
      {items.map((item, at) => (
        <div
          key={at}
          id={`${id}-${at}`}
          class="chat-suggestion"
          role="option"
          aria-selected={at === active}
          onClick={() => {
            item.choose()
            onChosen()
          }}
        >
          {label === "Inline results" && <Avatar id={at} name={item.title} />}
          <span class={label === "Inline results" ? "chat-lines" : "chat-pair"}>
            <strong dir="auto">{item.title}</strong> <span class="chat-muted">{item.detail}</span>
          </span>
        </div>
      ))}
    </div>
  )
}
