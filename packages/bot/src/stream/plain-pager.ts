import type { MessageEntity } from "@telefect/api"
import { MAX_TEXT_LENGTH, type TextPart } from "@telefect/content"
import { type Finished, NOTHING, type Pager, pagesOf } from "./page.ts"

const styleOf = ({ offset: _offset, length: _length, ...style }: MessageEntity): string => JSON.stringify(style)

// Each of these stands for one thing, however many equal ones are next to it.
const isSingle = ({ type }: MessageEntity): boolean => type === "custom_emoji" || type === "date_time"

/** Pages of text that is taken as it is. */
export class PlainPager implements Pager {
  readonly #finished: Finished
  #text = ""
  #entities: Array<MessageEntity> = []
  /** The indexes of the entities that reach the end of the text, by style. */
  #atEnd = new Map<string, number>()

  constructor(finished: Finished) {
    this.#finished = finished
  }

  write(piece: string | TextPart): void {
    this.#append(typeof piece === "string" ? { text: piece, entities: [] } : piece)
    // Splitting waits for two pages' worth, so that it never runs once for each piece.
    if (this.#text.length > 2 * MAX_TEXT_LENGTH) this.current()
  }

  current(): TextPart {
    const pages = pagesOf(this.take())
    const last = pages.pop() ?? NOTHING
    for (const page of pages) this.#finished(page)
    this.#append(last)
    return last
  }

  flush(): void {
    for (const page of pagesOf(this.take())) this.#finished(page)
  }

  /** Takes out all that is not on a finished page. */
  take(): TextPart {
    const taken = { text: this.#text, entities: this.#entities }
    this.#text = ""
    this.#entities = []
    this.#atEnd = new Map()
    return taken
  }

  /** An entity that goes on from the piece before is extended: code that comes word by word stays one block. */
  #append({ text, entities }: TextPart): void {
    if (text === "") return
    const before = this.#atEnd
    if (before.size > 0 || entities.length > 0) this.#atEnd = new Map()
    for (const entity of entities) {
      const style = styleOf(entity)
      const index = (entity.offset === 0 ? before.get(style) : undefined) ?? this.#entities.length
      const offset = this.#entities[index]?.offset ?? this.#text.length + entity.offset
      const end = entity.offset + entity.length
      this.#entities[index] = { ...entity, offset, length: this.#text.length + end - offset }
      if (end === text.length && !isSingle(entity)) this.#atEnd.set(style, index)
    }
    this.#text += text
  }
}
