// Monaco's build of the compiler comes without types, and TypeScript 7 has no such API to borrow them from.
// @ts-expect-error
import { typescript } from "monaco-editor/languages/features/typescript/lib/typescriptServices.js"

/** A stretch of the program, in UTF-16 units. */
export interface Span {
  readonly start: number
  readonly length: number
}

/** Text, cut into pieces by what each piece is. */
export type Parts = ReadonlyArray<{ readonly kind: string; readonly text: string }>

/** What the compiler knows of a doc comment. */
export interface Documented {
  readonly documentation?: Parts
  readonly tags?: ReadonlyArray<{ readonly name: string; readonly text?: Parts }>
}

/** One of the compiler's complaints. */
export interface Diagnostic extends Partial<Span> {
  readonly code: number
  readonly messageText: unknown
}

/** One name that the compiler suggests. */
export interface CompletionEntry {
  readonly name: string
  readonly kind: string
  readonly sortText: string
  readonly insertText?: string
  readonly replacementSpan?: Span
  /** The module to import it from, when it is not in scope yet. */
  readonly source?: string
  readonly hasAction?: boolean
  readonly data?: unknown
}

interface Described extends Documented {
  readonly displayParts: Parts
}

interface CodeAction {
  readonly changes: ReadonlyArray<{ readonly textChanges: ReadonlyArray<{ span: Span; newText: string }> }>
}

interface SignatureItem extends Documented {
  readonly prefixDisplayParts: Parts
  readonly suffixDisplayParts: Parts
  readonly parameters: ReadonlyArray<Described>
  readonly isVariadic: boolean
}

/** The part of the compiler's language service that the editor calls. */
export interface LanguageService {
  getSyntacticDiagnostics(file: string): Array<Diagnostic>
  getSemanticDiagnostics(file: string): Array<Diagnostic>
  getQuickInfoAtPosition(file: string, at: number): (Described & { textSpan: Span }) | undefined
  getCompletionsAtPosition(
    file: string,
    at: number,
    preferences: object
  ): { entries: Array<CompletionEntry>; optionalReplacementSpan?: Span } | undefined
  getCompletionEntryDetails(
    file: string,
    at: number,
    name: string,
    format: object,
    source: string | undefined,
    preferences: object,
    data: unknown
  ): (Described & { codeActions?: Array<CodeAction> }) | undefined
  getSignatureHelpItems(
    file: string,
    at: number,
    options: object
  ): { items: Array<SignatureItem>; selectedItemIndex: number; argumentIndex: number } | undefined
}

interface Compiler {
  readonly ScriptSnapshot: { fromString(text: string): unknown }
  createLanguageService(host: object): LanguageService
  convertCompilerOptionsFromJson(json: object, folder: string): { options: object }
  flattenDiagnosticMessageText(message: unknown, newline: string): string
  getDefaultFormatCodeSettings(newline: string): object
  preProcessFile(text: string): Record<"importedFiles" | "libReferenceDirectives", Array<{ fileName: string }>>
}

/** The TypeScript compiler that Monaco ships, which runs in a browser. */
export const ts: Compiler = typescript
