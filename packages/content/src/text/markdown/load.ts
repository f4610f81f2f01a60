import MarkdownIt from "markdown-it"

/** The parser's class, where there is no `require`. A module of its own, which a bundler drops with the parser if unused. */
export const loadMarkdownIt = (): typeof MarkdownIt => MarkdownIt
