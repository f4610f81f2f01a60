import { type editor, Range } from "./monaco.ts"

/** Why the program did not run, and where. Lines and columns count from 1. */
export interface RunError {
  readonly line: number
  readonly column: number
  readonly message: string
}

/** Marks the error's line and opens its message below it. Returns the function that takes both away. */
export function showRunError(
  view: editor.IStandaloneCodeEditor,
  model: editor.ITextModel,
  error: RunError
): () => void {
  const position = model.validatePosition({ lineNumber: error.line, column: error.column })
  const marks = view.createDecorationsCollection([
    {
      range: Range.fromPositions(position),
      options: { isWholeLine: true, className: "editor-error-line", marginClassName: "editor-error-margin" }
    }
  ])

  const note = document.createElement("div")
  note.className = "editor-error"
  note.textContent = error.message
  const domNode = document.createElement("div")
  domNode.append(note)
  const marginDomNode = document.createElement("div")
  marginDomNode.className = "editor-error-margin"

  const zone = { afterLineNumber: position.lineNumber, heightInPx: 28, domNode, marginDomNode }
  let id = ""
  view.changeViewZones((zones) => void (id = zones.addZone(zone)))

  // The message wraps, so its height is known only once it is drawn, and changes with the editor's width.
  const fitWidth = () => void (note.style.width = `${view.getLayoutInfo().contentWidth}px`)
  const layouts = view.onDidLayoutChange(fitWidth)
  fitWidth()
  const heights = new ResizeObserver(() => {
    if (note.offsetHeight === 0 || note.offsetHeight === zone.heightInPx) return
    zone.heightInPx = note.offsetHeight
    zone.afterLineNumber = marks.getRange(0)?.endLineNumber ?? zone.afterLineNumber
    view.changeViewZones((zones) => zones.layoutZone(id))
  })
  heights.observe(note)

  // Scrolling would take the cursor away from someone who is typing.
  if (!view.hasTextFocus()) view.revealLineInCenterIfOutsideViewport(position.lineNumber)

  return () => {
    heights.disconnect()
    layouts.dispose()
    marks.clear()
    view.changeViewZones((zones) => zones.removeZone(id))
  }
}
