// Monaco's own entry brings in eighty languages and every feature. These are the ones that one file of TypeScript needs.
import "monaco-editor/editor/browser/coreCommands.js"
import "monaco-editor/editor/common/standaloneStrings.js"
import "monaco-editor/editor/contrib/suggest/browser/suggestController.js"
import "monaco-editor/features/bracketMatching/register.js"
import "monaco-editor/features/clipboard/register.js"
import "monaco-editor/features/codeEditor/register.js"
import "monaco-editor/features/codicon/register.js"
import "monaco-editor/features/comment/register.js"
import "monaco-editor/features/find/register.js"
import "monaco-editor/features/gotoError/register.js"
import "monaco-editor/features/hover/register.js"
import "monaco-editor/features/linesOperations/register.js"
import "monaco-editor/features/multicursor/register.js"
import "monaco-editor/features/parameterHints/register.js"
import "monaco-editor/features/snippet/register.js"
import "monaco-editor/features/toggleTabFocusMode/register.js"
import "monaco-editor/features/wordOperations/register.js"
import "monaco-editor/languages/definitions/typescript/register.js"

export { editor, KeyCode, KeyMod, languages, MarkerSeverity, Range } from "monaco-editor/editor/editor.api.js"
export type { IDisposable } from "monaco-editor/editor/editor.api.js"

globalThis.MonacoEnvironment = {
  getWorker: () => new Worker(new URL("./monaco.worker.ts", import.meta.url), { type: "module" })
}
