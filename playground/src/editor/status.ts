import { HOW_TO_LEAVE } from "./keys.ts"
import type { CheckState } from "./language.ts"

function describe(state: CheckState): string {
  if (state.type === "checking") return "Checking types…"
  if (state.type === "failed") return `Types are not checked: ${state.reason}. An edit tries again.`
  if (state.problems === 0) return "No type errors"
  return state.problems === 1 ? "1 type error" : `${state.problems} type errors`
}

/** The strip under the code: how the type check went, and how to leave. A click on its errors calls `onErrors`. */
export function statusBar(onErrors: () => void): { element: HTMLElement; show(state: CheckState): void } {
  const element = document.createElement("div")
  element.className = "editor-status"
  const check = document.createElement("button")
  check.type = "button"
  check.className = "editor-check"
  check.addEventListener("click", onErrors)
  const hint = document.createElement("span")
  hint.className = "editor-hint"
  hint.textContent = HOW_TO_LEAVE
  element.append(check, hint)

  return {
    element,
    show(state) {
      const errors = state.type === "checked" && state.problems > 0
      check.textContent = describe(state)
      check.title = errors ? "Go to the next error (F8)" : describe(state)
      check.disabled = !errors
      check.dataset["state"] = errors ? "errors" : state.type
    }
  }
}
