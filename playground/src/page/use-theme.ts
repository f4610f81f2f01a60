import { useEffect, useLayoutEffect, useState } from "preact/hooks"
import { saved } from "../programs/saved.ts"

export type Theme = "light" | "dark"

const system = matchMedia("(prefers-color-scheme: dark)")

const current = (): Theme => {
  const chosen = saved.get("theme")
  return chosen === "light" || chosen === "dark" ? chosen : system.matches ? "dark" : "light"
}

/** The system's theme until the visitor picks one, and the way to pick the other. */
export const useTheme = (): readonly [Theme, () => void] => {
  const [theme, setTheme] = useState(current)
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme])
  useEffect(() => {
    const follow = () => setTheme(current())
    system.addEventListener("change", follow)
    return () => system.removeEventListener("change", follow)
  }, [])
  const toggle = () => {
    const other = theme === "dark" ? "light" : "dark"
    saved.set("theme", other)
    setTheme(other)
  }
  return [theme, toggle]
}
