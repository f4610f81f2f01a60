import { graphemesOf } from "../text/graphemes.ts"

const ASCII = /^[ -~]*$/
const INVISIBLE = /^[\p{Mark}\p{Control}\p{Default_Ignorable_Code_Point}]+$/u
/** U+FE0F turns a character such as ❤ or 1 into its emoji. */
const EMOJI = /\p{Emoji_Presentation}|\p{Emoji}\uFE0F/u
/** East Asian wide and full-width characters, for which RegExp has no property. */
const WIDE =
  /^[\u1100-\u115F\u2E80-\u303E\u3041-\uA4CF\uA960-\uA97F\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6\u{16FE0}-\u{1B2FF}\u{20000}-\u{3FFFD}]/u

/** About how wide a label is drawn, in Latin letters: an emoji or a wide character is two, and an accent is none. */
export const labelWidth = (label: string): number => {
  if (ASCII.test(label)) return label.length
  let width = 0
  for (const { segment } of graphemesOf(label)) {
    if (!INVISIBLE.test(segment)) width += EMOJI.test(segment) || WIDE.test(segment) ? 2 : 1
  }
  return width
}
