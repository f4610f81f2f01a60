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

// The library's own messages may quote the file, which may hold a secret.
const reasonOf = ({ code, message }: YAMLError): string =>
  REASONS[code] ??
  `This is not valid YAML: ${message.replace(/: .*/s, "")}.${
    code === "UNEXPECTED_TOKEN" || code === "BAD_SCALAR_START" ? ` ${QUOTE_IT}` : ""
  }`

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
  const parser = new Parser(lines.addNewLine)
  const tokens: Array<CST.Token> = []
  lines.addNewLine(0)
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") {
        throw new FileError(placeAt(token.offset), `This is not valid YAML. Check its indentation. ${QUOTE_IT}`)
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
  if (error !== undefined) throw new FileError(placeAt(error.pos[0]), reasonOf(error))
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
