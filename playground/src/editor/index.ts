import { core_url } from "virtual:editor-types"
import { connectChecker } from "./checker/connect.ts"
import { bindKeys, HOW_TO_LEAVE } from "./keys.ts"
import { assist, markProblems } from "./language.ts"
import { editor } from "./monaco.ts"
import { type RunError, showRunError } from "./run-error.ts"
import { statusBar } from "./status.ts"
import { type Theme, themeName } from "./themes.ts"
import "./editor.css"

/** What the editor starts with, and whom it tells. */
export interface EditorOptions {
  readonly code: string
  readonly theme: Theme
  /** Called after each of the user's edits. */
  onChange(code: string): void
  /** Called on Ctrl or Cmd with Enter or S. */
  onRun(): void
}

/** A mounted editor. */
export interface Editor {
  /** Replaces the program, and its undo history, without calling `onChange`. */
  setCode(code: string): void
  setTheme(theme: Theme): void
  /** Shows why the program did not run, at its line; `undefined` takes that away. */
  showError(error: RunError | undefined): void
  /** Scrolls to a line, counted from 1, and puts the cursor on it. */
  reveal(line: number): void
  focus(): void
  dispose(): void
}

const SETTINGS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: `The bot's code. ${HOW_TO_LEAVE}.`,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineHeight: 20,
  padding: { top: 12, bottom: 12 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 14,
  folding: false,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  overviewRulerLanes: 1,
  hideCursorInOverviewRuler: true,
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, alwaysConsumeMouseWheel: false },
  wordWrap: "on",
  wrappingIndent: "indent",
  wordBasedSuggestions: "off"
}

/** Puts a TypeScript editor that knows `telefect` and `effect` into `element`, and fills it. */
export function mountEditor(element: HTMLElement, options: EditorOptions): Editor {
  const status = statusBar(() => {
    view.focus()
    view.trigger("status", "editor.action.marker.next", undefined)
  })
  const box = document.createElement("div")
  box.className = "editor-code"
  const frame = document.createElement("div")
  frame.className = "editor-frame"
  frame.append(box, status.element)
  element.append(frame)

  const model = editor.createModel(options.code, "typescript")
  model.updateOptions({ tabSize: 2, indentSize: 2, insertSpaces: true })
  const view = editor.create(box, {
    ...SETTINGS,
    model,
    theme: themeName(options.theme),
    fontFamily: getComputedStyle(element).getPropertyValue("--mono") || "monospace"
  })

  const checker = connectChecker(new URL(core_url, document.baseURI).href)
  let hideError: (() => void) | undefined
  const parts = [
    ...assist(model, checker),
    markProblems(model, checker, status.show),
    ...bindKeys(view, () => options.onRun()),
    // Only `setValue` flushes.
    model.onDidChangeContent(({ isFlush }) => isFlush || options.onChange(model.getValue()))
  ]

  function showError(error: RunError | undefined): void {
    hideError?.()
    hideError = error && showRunError(view, model, error)
  }

  return {
    setCode(code) {
      if (code === model.getValue()) return
      showError(undefined)
      model.setValue(code)
      view.setScrollTop(0)
    },
    setTheme: (theme) => editor.setTheme(themeName(theme)),
    showError,
    reveal(line) {
      // A pane that was hidden until now has not been measured yet.
      view.layout()
      const { lineNumber } = model.validatePosition({ lineNumber: line, column: 1 })
      view.setPosition({ lineNumber, column: model.getLineFirstNonWhitespaceColumn(lineNumber) || 1 })
      view.revealLineInCenter(lineNumber)
    },
    focus: () => view.focus(),
    dispose() {
      showError(undefined)
      for (const part of [...parts, view, model]) part.dispose()
      checker.close()
      frame.remove()
    }
  }
}
