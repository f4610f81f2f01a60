import type { MessageEntity } from "@telefect/api"
import { endOf, isDetected, STYLES } from "./entity.ts"

/** Formatting past this is dropped without a word. */
const MAX_ENTITIES = 100

/** Past this a message is refused. Telegram does not publish the figure. */
const MAX_ENTITY_BYTES = 9500
const BYTES_PER_ENTITY = 12

/** A cut at each end of something makes two more pieces of a style. */
const BYTES_PER_CUTS = 24

/** Telegram escapes the blanks in an address, and completes one that lacks its scheme or its path. */
const addressBytes = (url: string): number => {
  const is_complete = /^https?:\/\/[^/?#]*\//.test(url)
  return new TextEncoder().encode(url.replace(/[^!-\uffff]/g, "%20")).length + (is_complete ? 0 : "http:///".length)
}

const bytesOf = ({ url, language }: MessageEntity): number =>
  BYTES_PER_ENTITY +
  (typeof url === "string" ? addressBytes(url) : 0) +
  (typeof language === "string" ? new TextEncoder().encode(language).length : 0)

/** Every link, mention, hashtag and command that Telegram detects has such a place in it. */
const mayBeDetected = (text: string, at: number): boolean =>
  "./@#$".includes(text[at]!) && !" \n".includes(text[at + 1] ?? " ")

/**
 * How far from `start`, up to `end`, one message can go within the limits on entities, which come sorted by offset.
 *
 * Telegram counts after it has joined the runs of each style, and cut them wherever another style begins and wherever
 * any other entity begins or ends. What it detects cuts them again, which adds to their size but not to their count;
 * that share is overestimated, rather than detected here too.
 */
export const reachOf = (
  text: string,
  sorted: Iterator<MessageEntity, undefined>,
  start: number,
  end: number
): number => {
  const style_ends = STYLES.map(() => -1)
  const other_ends = new Set<number>()
  let count = 0
  let bytes = 0
  let next = sorted.next().value
  for (let at = start; at < end; at++) {
    let is_cut = other_ends.has(at)
    for (; next !== undefined && next.offset <= at; next = sorted.next().value) {
      const style = STYLES.indexOf(next.type)
      if (style >= 0) {
        if (style_ends[style]! < at) {
          is_cut = true
          bytes += BYTES_PER_CUTS
        }
        style_ends[style] = Math.max(style_ends[style]!, endOf(next))
      } else if (!isDetected(next)) {
        is_cut = true
        count++
        bytes += bytesOf(next)
        other_ends.add(endOf(next))
      }
    }
    let styles = 0
    for (const style_end of style_ends) if (style_end > at) styles++
    if (is_cut) {
      count += styles
      bytes += styles * BYTES_PER_ENTITY
    }
    if (styles > 0 && mayBeDetected(text, at)) bytes += styles * BYTES_PER_CUTS
    if (count > MAX_ENTITIES || bytes > MAX_ENTITY_BYTES) return at
    if (styles === 0 && next === undefined) break
  }
  return end
}
