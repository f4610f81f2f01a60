let segmenter: Intl.Segmenter | undefined

/** The characters of a text, as a reader sees them. */
export const graphemesOf = (text: string): Intl.Segments =>
  (segmenter ??= new Intl.Segmenter(undefined, { granularity: "grapheme" })).segment(text)
