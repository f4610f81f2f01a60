import { type editor, type IDisposable, KeyCode, KeyMod } from "./monaco.ts"

/** How to get out by keyboard, since Tab indents. */
export const HOW_TO_LEAVE = "Esc, then Tab, leaves the editor"

/** Binds the keys that run the program and the ones that leave the editor. */
export function bindKeys(view: editor.IStandaloneCodeEditor, onRun: () => void): Array<IDisposable> {
  const letTabLeave = (tabFocusMode: boolean) => view.updateOptions({ tabFocusMode })
  return [
    view.addAction({
      id: "telefect.run",
      label: "Run the bot",
      keybindings: [KeyMod.CtrlCmd | KeyCode.Enter, KeyMod.CtrlCmd | KeyCode.KeyS],
      run: () => onRun()
    }),
    view.onKeyDown(({ keyCode }) => {
      if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) letTabLeave(keyCode === KeyCode.Escape)
    }),
    view.onMouseDown(() => letTabLeave(false)),
    view.onDidBlurEditorText(() => letTabLeave(false))
  ]
}
