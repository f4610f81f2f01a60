import { editor } from "./monaco.ts"

/** The editor's two looks. */
export type Theme = "light" | "dark"

// Monaco takes only hex colours, so the values of the panes' theme.css are repeated here, as [light, dark].
const PALETTE = {
  bg: ["#ffffff", "#17212b"],
  sunken: ["#f4f6f9", "#111a23"],
  raised: ["#ffffff", "#202c39"],
  hover: ["#eaeff5", "#273545"],
  border: ["#dde3ea", "#2a3949"],
  text: ["#18222d", "#e9eef4"],
  muted: ["#5b6877", "#97a7b8"],
  accent: ["#1f6fc4", "#6ab3f3"],
  accent_soft: ["#e3effc", "#1f3a55"],
  good: ["#1b7a43", "#62cf8f"],
  warn: ["#8f5c00", "#f0bd5e"],
  bad: ["#c22f2f", "#ff8b85"],
  type: ["#7a3fb8", "#c4a7f5"]
} as const

function define(theme: Theme): editor.IStandaloneThemeData {
  const of = (name: keyof typeof PALETTE) => PALETTE[name][theme === "light" ? 0 : 1]
  const tokens = {
    "": of("text"),
    comment: of("muted"),
    delimiter: of("muted"),
    keyword: of("accent"),
    number: of("warn"),
    regexp: of("warn"),
    string: of("good"),
    "string.escape": of("warn"),
    type: of("type")
  }
  return {
    base: theme === "light" ? "vs" : "vs-dark",
    inherit: false,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      foreground: of("text"),
      focusBorder: of("accent"),
      "editor.background": of("bg"),
      "editor.foreground": of("text"),
      "editor.lineHighlightBackground": `${of("hover")}80`,
      "editor.lineHighlightBorder": "#00000000",
      "editor.selectionBackground": `${of("accent")}40`,
      "editor.inactiveSelectionBackground": `${of("accent")}24`,
      "editorBracketMatch.background": of("accent_soft"),
      "editorBracketMatch.border": "#00000000",
      "editorBracketHighlight.unexpectedBracket.foreground": of("bad"),
      ...Object.fromEntries([1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, of("muted")])),
      "editorOverviewRuler.errorForeground": `${of("bad")}b0`,
      "editorCursor.foreground": of("accent"),
      "editorError.foreground": of("bad"),
      "editorIndentGuide.background1": `${of("border")}a0`,
      "editorIndentGuide.activeBackground1": of("border"),
      "editorLineNumber.foreground": `${of("muted")}c0`,
      "editorLineNumber.activeForeground": of("text"),
      "editorMarkerNavigation.background": of("sunken"),
      "editorSuggestWidget.selectedBackground": of("accent_soft"),
      "editorSuggestWidget.selectedForeground": of("text"),
      "editorSuggestWidget.selectedIconForeground": of("text"),
      "editorSuggestWidget.focusHighlightForeground": of("accent"),
      "editorWidget.background": of("raised"),
      "editorWidget.border": of("border"),
      "editorHoverWidget.border": of("border"),
      "editorSuggestWidget.border": of("border"),
      "input.background": of("sunken"),
      "list.highlightForeground": of("accent"),
      "list.hoverBackground": of("hover"),
      "scrollbar.shadow": "#00000000",
      "scrollbarSlider.background": `${of("muted")}40`,
      "textCodeBlock.background": of("sunken"),
      "textLink.foreground": of("accent")
    }
  }
}

editor.defineTheme("telefect-light", define("light"))
editor.defineTheme("telefect-dark", define("dark"))

/** The name under which Monaco knows a theme. */
export function themeName(theme: Theme): string {
  return `telefect-${theme}`
}
