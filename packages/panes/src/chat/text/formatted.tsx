import type { MessageEntity } from "@telefect/api"
import type { ComponentChildren, VNode } from "preact"
import { useMemo } from "preact/hooks"
import { type Branch, entityTree, type TextNode } from "./entity-tree.ts"
import { entityTarget } from "./link-target.ts"
import { Link } from "./link.tsx"
import { CodeBlock, Command, ExpandableQuote, Spoiler } from "./parts.tsx"

/** Marks up a style that entities and rich messages have in common. */
export const styled = (type: string, children: ComponentChildren): ComponentChildren => {
  switch (type) {
    case "bold":
      return <strong>{children}</strong>
    case "italic":
      return <em>{children}</em>
    case "underline":
      return <u>{children}</u>
    case "strikethrough":
      return <s>{children}</s>
    case "code":
      return <code>{children}</code>
    case "spoiler":
      return <Spoiler>{children}</Spoiler>
    // These would lead to people and searches that do not exist here.
    case "mention":
    case "text_mention":
    case "hashtag":
    case "cashtag":
    case "phone_number":
    case "date_time":
      return <span class="chat-accent">{children}</span>
    default:
      return children
  }
}

const drawBranch = ({ entity, whole, children }: Branch): ComponentChildren => {
  const inner = draw(children)
  switch (entity.type) {
    case "blockquote":
      return <blockquote class="chat-quote">{inner}</blockquote>
    case "expandable_blockquote":
      return <ExpandableQuote>{inner}</ExpandableQuote>
    case "pre":
      return <CodeBlock language={entity.language}>{inner}</CodeBlock>
    case "bot_command":
      return <Command command={whole}>{inner}</Command>
    case "text_link":
    case "url":
    case "email":
      return <Link to={entityTarget(entity, whole)}>{inner}</Link>
    default:
      return styled(entity.type, inner)
  }
}

const isBlock = (node: TextNode | undefined): boolean =>
  typeof node === "object" && /^pre$|blockquote$/.test(node.entity.type)

// A block ends its own line, so the line break after it would add an empty one.
const draw = (nodes: ReadonlyArray<TextNode>): ComponentChildren =>
  nodes.map((node, at) => {
    if (typeof node === "object") return drawBranch(node)
    return isBlock(nodes[at - 1]) ? node.replace(/^\n/, "") : node
  })

interface FormattedProps {
  readonly text: string
  readonly entities: ReadonlyArray<MessageEntity> | undefined
}

export const Formatted = ({ text, entities }: FormattedProps): VNode =>
  useMemo(() => <>{draw(entityTree(text, entities))}</>, [text, entities])
