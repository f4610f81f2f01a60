import type { RichBlock, RichMessage, RichText } from "@telefect/api"
import type { ComponentChildren, VNode } from "preact"
import { Place } from "../media/cards.tsx"
import { Photo, Player } from "../media/files.tsx"
import { styled } from "./formatted.tsx"
import { Link } from "./link.tsx"
import { CodeBlock, Command } from "./parts.tsx"

const isList = (text: RichText): text is ReadonlyArray<RichText> => Array.isArray(text)

const inline = (text: RichText | undefined): ComponentChildren => {
  if (typeof text !== "object") return text
  if (isList(text)) return text.map(inline)
  switch (text.type) {
    case "anchor":
      return undefined
    case "custom_emoji":
      return text.alternative_text
    case "mathematical_expression":
      return <code>{text.expression}</code>
    case "subscript":
      return <sub>{inline(text.text)}</sub>
    case "superscript":
      return <sup>{inline(text.text)}</sup>
    case "marked":
      return <mark>{inline(text.text)}</mark>
    case "url":
      return <Link to={text.url}>{inline(text.text)}</Link>
    case "email_address":
      return <Link to={`mailto:${text.email_address}`}>{inline(text.text)}</Link>
    case "bot_command":
      return <Command command={text.bot_command.replace(/^\/?/, "/")}>{inline(text.text)}</Command>
    default:
      return styled(text.type, inline(text.text))
  }
}

const body = (block: RichBlock): ComponentChildren => {
  switch (block.type) {
    case "heading":
      return (
        <div class="chat-heading" role="heading" aria-level={block.size}>
          {inline(block.text)}
        </div>
      )
    case "pre":
      return <CodeBlock language={block.language}>{inline(block.text)}</CodeBlock>
    case "mathematical_expression":
      return <CodeBlock language="math">{block.expression}</CodeBlock>
    case "footer":
    case "thinking":
      return <span class="chat-muted">{inline(block.text)}</span>
    case "divider":
      return <hr />
    case "list":
      return (
        <ul>
          {block.items.map((item, at) => (
            <li key={at}>
              <span>{item.has_checkbox ? (item.is_checked ? "☑" : "☐") : item.label}</span>
              <div>{blocks(item.blocks)}</div>
            </li>
          ))}
        </ul>
      )
    case "blockquote":
    case "pullquote":
      return (
        <blockquote class="chat-quote">
          {"blocks" in block ? blocks(block.blocks) : inline(block.text)}
          {block.credit && <div class="chat-muted">{inline(block.credit)}</div>}
        </blockquote>
      )
    case "table":
      return (
        <table>
          {block.caption && <caption>{inline(block.caption)}</caption>}
          <tbody>
            {block.cells.map((row, at) => (
              <tr key={at}>
                {row.map(({ is_header, colspan, rowspan, align, text }, column) => {
                  const Cell = is_header ? "th" : "td"
                  return (
                    <Cell key={column} colSpan={colspan ?? 1} rowSpan={rowspan ?? 1} style={{ textAlign: align }}>
                      {inline(text)}
                    </Cell>
                  )
                })}
              </tr>
            ))}
          </tbody>
        </table>
      )
    case "details":
      return (
        <details open={block.is_open}>
          <summary>{inline(block.summary)}</summary>
          {blocks(block.blocks)}
        </details>
      )
    case "map":
      return <Place location={block.location} />
    case "photo":
      return <Photo sizes={block.photo} has_spoiler={block.has_spoiler} />
    case "animation":
      return <Player kind="animation" file={block.animation} />
    case "video":
      return <Player kind="video" file={block.video} />
    case "audio":
      return <Player kind="audio" file={block.audio} />
    case "voice_note":
      return <Player kind="voice" file={block.voice_note} />
    default:
      return "blocks" in block ? blocks(block.blocks) : "text" in block && inline(block.text)
  }
}

const blocks = (list: ReadonlyArray<RichBlock>): ComponentChildren =>
  list.map((block, at) => (
    <div key={at} class="chat-block">
      {body(block)}
      {block.type !== "table" && "caption" in block && <div class="chat-muted">{inline(block.caption?.text)}</div>}
    </div>
  ))

export const Rich = ({ message }: { readonly message: RichMessage }): VNode => (
  <div class="chat-text chat-rich" dir={message.is_rtl ? "rtl" : "auto"}>
    {blocks(message.blocks)}
  </div>
)
