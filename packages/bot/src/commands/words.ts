// Phones curl quotes as they are typed, each language in its own way, and not always the right way round.
const QUOTES = ['"“”„', "'‘’‚", "«»"]

/** The quoted word that a text starts with, and its length with the quotes. */
const quotedAt = (text: string): readonly [word: string, length: number] | undefined => {
  const marks = QUOTES.find((marks) => marks.includes(text[0]!))
  if (marks === undefined) return undefined
  // A mark inside a word, such as an apostrophe, closes nothing.
  const end = text.slice(1).search(new RegExp(`[${marks}](?!\\S)`))
  return end === -1 ? undefined : [text.slice(1, end + 1), end + 2]
}

/**
 * Splits a text into at most `count` words, at spaces outside quotes. The last takes the rest as it was typed, and loses
 * its quotes only if they are around all of it.
 */
export const splitWords = (text: string, count: number): Array<string> => {
  const words: Array<string> = []
  for (let rest = text.trim(); rest !== "";) {
    const quoted = quotedAt(rest)
    if (words.length === count - 1) return [...words, quoted?.[1] === rest.length ? quoted[0] : rest]
    const length = quoted?.[1] ?? rest.search(/\s|$/)
    words.push(quoted?.[0] ?? rest.slice(0, length))
    rest = rest.slice(length).trimStart()
  }
  return words
}
