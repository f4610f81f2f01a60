/** What goes into the `{slots}` of a phrase. */
export type PhraseValues = Readonly<Record<string, string | number>>

/** The language of one turn. */
export interface Localization {
  /** A language tag, such as `"pt-BR"`. */
  readonly locale: string
  /** Translates a built-in phrase, or gives undefined to leave it in English. */
  readonly phrase?: ((key: string, values: PhraseValues) => string | undefined) | undefined
}

/** Fills the slots in one pass, so that braces in what a user wrote stay as they are. */
export const filled = (phrase: string, values: PhraseValues): string =>
  phrase.replace(/\{(\w+)\}/g, (whole, slot) => (Object.hasOwn(values, slot) ? `${values[slot]}` : whole))
