import type { MessageEntity } from "@telefect/api"

/** An entity, or one stretch of an entity that another cuts across. */
export interface Branch {
  readonly entity: MessageEntity
  /** All of the entity's text, however it was cut. */
  readonly whole: string
  readonly children: Array<TextNode>
}

export type TextNode = string | Branch

// Outermost first, so that no style cuts a block or a link in two. A character takes one entity of each layer at most:
// that bounds the depth, and keeps a link out of a link.
const LAYERS: ReadonlyArray<ReadonlyArray<MessageEntity["type"]>> = [
  ["blockquote", "expandable_blockquote"],
  ["pre"],
  ["spoiler"],
  ["text_link", "text_mention", "url", "email", "phone_number", "mention", "hashtag", "cashtag", "bot_command"],
  ["date_time"],
  ["bold"],
  ["italic"],
  ["underline"],
  ["strikethrough"],
  ["code"]
]

/** Nests a text's entities, which may overlap. Those that are unknown or out of range leave their text plain. */
export const entityTree = (text: string, entities: ReadonlyArray<MessageEntity> = []): Array<TextNode> => {
  const place = (offset: number): number => {
    const at = Math.min(Math.max(Math.trunc(offset) || 0, 0), text.length)
    const is_inside_pair = (text.codePointAt(at - 1) ?? 0) > 0xffff
    return is_inside_pair ? at + 1 : at
  }
  const spans = entities.map((entity) => ({
    entity,
    start: place(entity.offset),
    end: place(entity.offset + entity.length)
  }))
  const layers = LAYERS.map((types) => spans.filter(({ entity }) => types.includes(entity.type)))
  const cuts = [...new Set([text.length, ...spans.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b)

  const root: Array<TextNode> = []
  let from = 0
  for (const to of cuts) {
    if (to === from) continue
    let siblings = root
    for (const layer of layers) {
      const span = layer.find(({ start, end }) => start <= from && to <= end)
      if (!span) continue
      let branch = siblings.at(-1)
      if (typeof branch !== "object" || branch.entity !== span.entity) {
        branch = { entity: span.entity, whole: text.slice(span.start, span.end), children: [] }
        siblings.push(branch)
      }
      siblings = branch.children
    }
    const before = typeof siblings.at(-1) === "string" ? (siblings.pop() as string) : ""
    siblings.push(before + text.slice(from, to))
    from = to
  }
  return root
}
