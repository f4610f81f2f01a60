import { Composer, type CST, Lexer, LineCounter, type ParsedNode, Parser, type YAMLError } from "yaml"
import { FileError, type Place } from "./file-error.ts"
import { MAX_DEPTH, TOO_DEEP } from "./limits.ts"

export const QUOTE_IT = 'If it is a text, put it in "quotes".'

const REASONS: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "This line is indented with a tab. Use spaces.",
  BLOCK_AS_IMPLICIT_KEY: `A value has ": " in it, or the next line is indented too far. ${QUOTE_IT}`,
  MULTILINE_IMPLICIT_KEY: 'A key needs a colon and a space after it, as in "key: value".',
  TAG_RESOLVE_FAILED: `A value that starts with "!" is a YAML tag, and this one is not known. ${QUOTE_IT}`
}

// What follows a colon in the library's messages may quote the file, which may hold a secret.
const reasonOf = ({ code, message }: YAMLError): string =>
  REASONS[code] ?? `This is not valid YAML: ${message.replace(/(?<=\S): .*/s, "")}. ${QUOTE_IT}`

export const WIDE_SPACE =
  "This line has a no-break or wide space where YAML needs an ordinary one. Type the space again."

/** What comes along when a file is pasted from a chat or a web page. The parser often stumbles only on a later line. */
const PASTED: ReadonlyArray<readonly [RegExp, string]> = [
  [/^```/m, "This line is a Markdown fence. Remove it, and the one at the end."],
  [/^[ \t]*\/\//m, 'A comment starts with "#" here, and not with "//".'],
  [/^[ \t]*(?:[\w."-]+:|-)?[\u00A0\u2007\u202F\u3000]/m, WIDE_SPACE]
]

/** A file as the YAML library reads it, and the place of each offset in it. */
export interface Syntax {
  readonly root: ParsedNode | null
  readonly placeAt: (offset: number) => Place
  /** The comment that starts after an offset, on its line. */
  readonly commentAt: (offset: number) => string | undefined
}

/** Checks the syntax. Nesting is refused token by token, before anything recurses into it. */
export const syntaxOf = (text: string, file: string): Syntax => {
  const lines = new LineCounter()
  const placeAt = (offset: number): Place => ({ file, line: lines.linePos(offset).line })
  const refuse = (offset: number, reason: string): FileError => {
    const [rest_of_line] = /^[^\n]*/.exec(text.slice(offset))!
    for (const [pattern, cause] of PASTED) {
      const found = pattern.exec(text.slice(0, offset) + rest_of_line)
      if (found !== null) return new FileError(placeAt(found.index), cause)
    }
    return new FileError(placeAt(offset), reason)
  }
  const parser = new Parser(lines.addNewLine)
  const tokens: Array<CST.Token> = []
  lines.addNewLine(0)
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") {
        throw refuse(token.offset, `This is not valid YAML. Check its indentation. ${QUOTE_IT}`)
      }
      tokens.push(token)
    }
    // The document and a scalar are on the stack too.
    if (parser.stack.length > MAX_DEPTH + 2) throw new FileError(placeAt(parser.offset), TOO_DEEP)
  }
  tokens.push(...parser.end())

  // The library finds duplicate keys in quadratic time, so the tree does that.
  const composer = new Composer({ schema: "core", uniqueKeys: false, merge: false, resolveKnownTags: false })
  const [first, ...others] = composer.compose(tokens, true, text.length)
  const error = first!.errors[0] ?? first!.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED")
  if (error !== undefined) throw refuse(error.pos[0], reasonOf(error))
  const second = others.find(({ contents }) => contents !== null && contents.range[0] < contents.range[1])
  if (second !== undefined) {
    throw new FileError(
      placeAt(second.range[0]),
      'A second document starts here, but only one is read. Remove the "---".'
    )
  }
  const comment = /[ \t]*(#.*)/y
  const commentAt = (offset: number): string | undefined => {
    comment.lastIndex = offset
    return comment.exec(text)?.[1]
  }
  return { root: first!.contents, placeAt, commentAt }
}
