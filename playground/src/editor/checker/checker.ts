import type { Library } from "./library.ts"
import { markdown, plain } from "./markdown.ts"
import { openService, PROGRAM } from "./service.ts"
import { type CompletionEntry, type Span, ts } from "./typescript.ts"

/** A type or syntax error. */
export interface Problem extends Span {
  readonly message: string
}

/** A declaration, and its doc comment as Markdown. */
export interface Description {
  readonly declaration: string
  readonly docs: string
}

/** The overloads of the call around the cursor. Each parameter is a range of its label. */
export interface Signatures {
  readonly overloads: Array<Description & { parameters: Array<[number, number]> }>
  readonly overload: number
  readonly parameter: number
}

/** What the editor asks about a program. Each question carries the whole text, so nothing can fall out of step. */
export interface Checker {
  problems(code: string): Promise<Array<Problem>>
  hover(code: string, at: number): Promise<(Description & Span) | undefined>
  signatures(code: string, at: number): Promise<Signatures | undefined>
  /** `trigger` is the character just typed, if it is what prompted the question. */
  completions(code: string, at: number, trigger?: string): Promise<Array<CompletionEntry>>
  /** Describes a suggestion, with the edits that import it. */
  completion(
    code: string,
    at: number,
    entry: CompletionEntry
  ): Promise<(Description & { edits: Array<{ span: Span; newText: string }> }) | undefined>
}

const PREFERENCES = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  allowIncompleteCompletions: true,
  importModuleSpecifierPreference: "non-relative",
  autoImportFileExcludePatterns: ["/effect", "/telefect/*-*"],
  quotePreference: "double"
}
const FORMAT = { ...ts.getDefaultFormatCodeSettings("\n"), indentSize: 2, tabSize: 2, semicolons: "remove" }

/** Answers questions about a program, once the declarations that it imports have arrived. */
export function openChecker(library: Library): Checker {
  let program = ""
  const service = openService(library, () => program)

  async function ask<A>(code: string, question: () => A): Promise<A> {
    if (code !== program) await library.loadFor(PROGRAM, code)
    program = code
    return question()
  }

  /** The compiler would list a folder here, and there are none. */
  function moduleNames(code: string, at: number): Array<CompletionEntry> | undefined {
    const line = code.slice(code.lastIndexOf("\n", at - 1) + 1, at)
    const typed = /(?:\bfrom\s*|\bimport\s*\(?)["']([\w/-]*)$/.exec(line)?.[1]
    if (typed === undefined) return undefined
    const replacementSpan = { start: at - typed.length, length: typed.length }
    return library.modules.map((name) => {
      const sortText = `${name.startsWith("telefect") ? 0 : name.split("/").length}${name}`
      return { name, kind: "module", sortText, replacementSpan }
    })
  }

  return {
    problems: (code) =>
      ask(code, () =>
        [...service.getSyntacticDiagnostics(PROGRAM), ...service.getSemanticDiagnostics(PROGRAM)].map((found) => ({
          start: found.start ?? 0,
          length: found.length ?? 0,
          message: ts.flattenDiagnosticMessageText(found.messageText, "\n")
        }))
      ),

    hover: (code, at) =>
      ask(code, () => {
        const info = service.getQuickInfoAtPosition(PROGRAM, at)
        return info && { ...info.textSpan, declaration: plain(info.displayParts), docs: markdown(info) }
      }),

    signatures: (code, at) =>
      ask(code, () => {
        const help = service.getSignatureHelpItems(PROGRAM, at, {})
        if (help === undefined) return undefined
        const overloads = help.items.map((item) => {
          let label = plain(item.prefixDisplayParts)
          const parameters = item.parameters.map((parameter, index): [number, number] => {
            if (index > 0) label += ", "
            const start = label.length
            label += plain(parameter.displayParts)
            return [start, label.length]
          })
          return { declaration: label + plain(item.suffixDisplayParts), docs: markdown(item), parameters }
        })
        const chosen = help.items[help.selectedItemIndex]
        const last = chosen?.isVariadic ? chosen.parameters.length - 1 : Infinity
        return { overloads, overload: help.selectedItemIndex, parameter: Math.min(help.argumentIndex, last) }
      }),

    completions: (code, at, trigger) =>
      ask(code, () => {
        const modules = moduleNames(code, at)
        if (modules !== undefined) return modules
        const found = service.getCompletionsAtPosition(PROGRAM, at, { ...PREFERENCES, triggerCharacter: trigger })
        return found?.entries ?? []
      }),

    completion: (code, at, { name, source, data }) =>
      ask(code, () => {
        const details = service.getCompletionEntryDetails(PROGRAM, at, name, FORMAT, source, PREFERENCES, data)
        if (details === undefined) return undefined
        const edits = (details.codeActions ?? []).flatMap(({ changes }) => changes.flatMap((one) => one.textChanges))
        return { declaration: plain(details.displayParts), docs: markdown(details), edits }
      })
  }
}
