import type { Checker } from "./checker/checker.ts"
import type { CompletionEntry, Span } from "./checker/typescript.ts"
import { editor, type IDisposable, languages, MarkerSeverity, Range } from "./monaco.ts"

const Kind = languages.CompletionItemKind
const KINDS: Readonly<Record<string, languages.CompletionItemKind>> = {
  class: Kind.Class,
  function: Kind.Function,
  interface: Kind.Interface,
  keyword: Kind.Keyword,
  method: Kind.Method,
  module: Kind.Module,
  property: Kind.Field,
  string: Kind.Constant,
  type: Kind.Interface
}

const PAUSE_MILLIS = 300

function rangeOf(model: editor.ITextModel, { start, length }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length))
}

// When the checker is down, `markProblems` says so once; a suggestion or a hover just does not appear.
const nothing = () => undefined

/** Gives a model completion, hovers and signature help. */
export function assist(model: editor.ITextModel, checker: Checker): Array<IDisposable> {
  const selector = { language: "typescript", scheme: model.uri.scheme, pattern: model.uri.path }
  const asked = new WeakMap<languages.CompletionItem, [code: string, at: number, entry: CompletionEntry]>()

  return [
    languages.registerCompletionItemProvider(selector, {
      triggerCharacters: [".", '"', "'"],
      async provideCompletionItems(_, position, { triggerCharacter }) {
        const [code, at] = [model.getValue(), model.getOffsetAt(position)]
        const word = Range.fromPositions(
          position.with(undefined, model.getWordUntilPosition(position).startColumn),
          position
        )
        const entries = await checker.completions(code, at, triggerCharacter).catch(nothing)
        const suggestions = (entries ?? []).map((entry) => {
          const item: languages.CompletionItem = {
            label: entry.hasAction && entry.source ? { label: entry.name, description: entry.source } : entry.name,
            kind: KINDS[entry.kind] ?? Kind.Variable,
            insertText: entry.insertText ?? entry.name,
            // A suggestion such as `?.text` replaces the dot too, so it must match it.
            filterText:
              entry.replacementSpan && code[entry.replacementSpan.start] === "." ? `.${entry.name}` : entry.name,
            sortText: entry.sortText,
            range: entry.replacementSpan ? rangeOf(model, entry.replacementSpan) : word
          }
          asked.set(item, [code, at, entry])
          return item
        })
        // Names that need an import are only found once a letter of them is typed.
        return { suggestions, incomplete: word.isEmpty() && triggerCharacter === undefined }
      },
      async resolveCompletionItem(item) {
        const question = asked.get(item)
        const found = question && (await checker.completion(...question).catch(nothing))
        if (found === undefined) return item
        const additionalTextEdits = found.edits.map((edit) => ({
          range: rangeOf(model, edit.span),
          text: edit.newText
        }))
        return { ...item, detail: found.declaration, documentation: { value: found.docs }, additionalTextEdits }
      }
    }),

    languages.registerHoverProvider(selector, {
      async provideHover(_, position) {
        const found = await checker.hover(model.getValue(), model.getOffsetAt(position)).catch(nothing)
        if (found === undefined) return undefined
        const contents = [{ value: `\`\`\`typescript\n${found.declaration}\n\`\`\`` }, { value: found.docs }]
        return { range: rangeOf(model, found), contents }
      }
    }),

    languages.registerSignatureHelpProvider(selector, {
      signatureHelpTriggerCharacters: ["(", ","],
      signatureHelpRetriggerCharacters: [")"],
      async provideSignatureHelp(_, position) {
        const found = await checker.signatures(model.getValue(), model.getOffsetAt(position)).catch(nothing)
        if (found === undefined) return undefined
        const signatures = found.overloads.map(({ declaration, docs, parameters }) => ({
          label: declaration,
          documentation: { value: docs },
          parameters: parameters.map((label) => ({ label }))
        }))
        return {
          value: { signatures, activeSignature: found.overload, activeParameter: found.parameter },
          dispose() {}
        }
      }
    })
  ]
}

/** Where the check of the current text stands. */
export type CheckState =
  | { readonly type: "checking" }
  | { readonly type: "checked"; readonly problems: number }
  | { readonly type: "failed"; readonly reason: string }

/** Underlines the model's type errors, now and after each pause in typing. */
export function markProblems(
  model: editor.ITextModel,
  checker: Checker,
  onState: (state: CheckState) => void
): IDisposable {
  let timer: ReturnType<typeof setTimeout> | undefined

  async function check(): Promise<void> {
    const version = model.getVersionId()
    const found = await checker.problems(model.getValue()).catch((error: Error) => error)
    if (model.isDisposed() || model.getVersionId() !== version) return
    const markers = (found instanceof Error ? [] : found).map((problem) => ({
      ...rangeOf(model, problem),
      message: problem.message,
      severity: MarkerSeverity.Error
    }))
    editor.setModelMarkers(model, "types", markers)
    onState(
      found instanceof Error ? { type: "failed", reason: found.message } : { type: "checked", problems: found.length }
    )
  }

  const changes = model.onDidChangeContent(() => {
    onState({ type: "checking" })
    clearTimeout(timer)
    timer = setTimeout(check, PAUSE_MILLIS)
  })
  onState({ type: "checking" })
  void check()

  return {
    dispose() {
      clearTimeout(timer)
      changes.dispose()
    }
  }
}
