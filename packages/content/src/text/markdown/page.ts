import type { MessageEntity } from "@telefect/api"
import type { Mark, TextPart } from "../entity.ts"

/** Text being written. Line breaks, indentation and the starts of entities wait for text, so an empty block leaves no trace. */
export class Page {
  /** What each new line starts with. */
  indent: string = ""
  #text = ""
  #breaks = 0
  /** Outer before inner. Those from `#placed` on still wait for their first character. */
  readonly #entities: Array<MessageEntity> = []
  #placed = 0
  readonly #open: Array<MessageEntity | undefined> = []

  get length(): number {
    return this.#text.length
  }

  /** What comes next starts a line (1) or a paragraph (2). */
  separate(breaks: 1 | 2): void {
    if (this.#text !== "") this.#breaks = Math.max(this.#breaks, breaks)
  }

  write(text: string, indent: string = this.indent): void {
    if (text === "") return
    if (this.#breaks > 0) this.#text += "\n".repeat(this.#breaks) + indent
    this.#breaks = 0
    for (; this.#placed < this.#entities.length; this.#placed++) this.#entities[this.#placed]!.offset = this.length
    this.#text += text
  }

  /** Begins an entity, or nothing. Either way a `close` must follow. */
  open(mark: Mark | undefined): void {
    const entity = mark && { ...mark, offset: Infinity, length: 0 }
    if (entity !== undefined) this.#entities.push(entity)
    this.#open.push(entity)
  }

  close(): void {
    const entity = this.#open.pop()
    if (entity !== undefined) entity.length = Math.max(0, this.length - entity.offset)
  }

  /** Writes a text that has entities of its own. */
  insert({ text, entities }: TextPart): void {
    this.write(text)
    const shift = this.length - text.length
    for (const entity of entities) this.#entities.push({ ...entity, offset: entity.offset + shift })
    if (text !== "") this.#placed = this.#entities.length
  }

  /** Writes a block of code, which Telegram sets off by itself: indentation would become part of it. */
  writeBlock(text: string, mark: Mark): void {
    this.separate(1)
    this.open(mark)
    this.write(text, "")
    this.close()
  }

  /** The entities may still clash. */
  finish(): TextPart {
    return { text: this.#text, entities: this.#entities.filter(({ length }) => length > 0) }
  }
}
