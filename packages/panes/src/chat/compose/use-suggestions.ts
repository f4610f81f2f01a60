import type { InlineQueryResult } from "@telefect/api"
import type { ChatView } from "@telefect/stage/protocol"
import { useEffect, useRef } from "preact/hooks"
import { addressed, usePane } from "../context.ts"
import { inWords } from "../wording.ts"
import { BLANK, type Composition } from "./use-composition.ts"

export interface Suggestion {
  readonly title: string
  readonly detail: string | undefined
  /** What Tab puts in the field. */
  readonly completion?: string
  choose(): void
}

/** The list above the field. */
export interface Suggestions {
  readonly label: "Commands" | "Mentions" | "Inline results"
  readonly items: ReadonlyArray<Suggestion>
  /** Shown when there are no items. */
  readonly status?: string
  readonly more?: (() => void) | undefined
}

const TYPING_PAUSE_MILLIS = 200

const describe = (result: InlineQueryResult): Pick<Suggestion, "title" | "detail"> => {
  const words: Partial<Record<"title" | "first_name" | "description" | "address", string | undefined>> & {
    id: string
  } = result
  return {
    title: words.title ?? words.first_name ?? `${inWords(result.type)} ${result.id}`,
    detail: words.description ?? words.address
  }
}

/** Commands after "/" or from the menu, the bot's name after "@", and its inline results after that. */
export const useSuggestions = (
  view: ChatView,
  composition: Composition,
  is_menu_open: boolean
): Suggestions | undefined => {
  const pane = usePane()
  const { text, files, target, begin } = composition
  const is_plain = files.length === 0 && target?.to !== "edit"
  const mention = `@${view.bot.username} `
  const lower = text.toLowerCase()
  const is_query = is_plain && view.bot.supports_inline_queries !== false && lower.startsWith(mention.toLowerCase())
  const query = is_query ? text.slice(mention.length) : undefined
  const asked_offset = useRef("")

  useEffect(() => {
    if (query === undefined) return undefined
    asked_offset.current = ""
    const timer = setTimeout(() => pane.act({ type: "inline_query", text: query }), TYPING_PAUSE_MILLIS)
    return () => clearTimeout(timer)
  }, [query, view.seat.user_id, view.seat.chat])

  if (is_menu_open || (is_plain && /^\/\w*$/.test(text))) {
    const items = view.commands
      .filter(({ command }) => is_menu_open || `/${command}`.startsWith(lower))
      .map(({ command, description }) => ({
        title: `/${command}`,
        detail: description,
        completion: `${addressed(pane, `/${command}`)} `,
        choose: () => {
          pane.act({ type: "send", text: addressed(pane, `/${command}`) })
          begin(text.startsWith("/") ? BLANK : {})
        }
      }))
    return items.length > 0 ? { label: "Commands", items } : undefined
  }

  if (query !== undefined) {
    const answer = view.inline?.text === query ? view.inline : undefined
    const offset = answer?.next_offset
    const items = (answer?.results ?? []).map((result) => ({
      ...describe(result),
      choose: () => {
        pane.act({ type: "choose_result", result_id: result.id })
        begin(BLANK)
      }
    }))
    const more = (): void => {
      if (!offset || asked_offset.current === offset) return
      asked_offset.current = offset
      pane.act({ type: "inline_query", text: query, offset })
    }
    return { label: "Inline results", items, status: answer?.results ? "No results" : "Waiting for the bot…", more }
  }

  if (is_plain && text !== "" && mention.toLowerCase().startsWith(lower) && text.length < mention.length) {
    const item = { title: mention.trim(), detail: view.bot.first_name, completion: mention }
    return { label: "Mentions", items: [{ ...item, choose: () => begin({ text: mention }) }] }
  }
  return undefined
}
