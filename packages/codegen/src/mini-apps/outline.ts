import { parse } from "node-html-parser"
import { CodegenError } from "../error.ts"
import { readSections, type Section } from "../parse/sections.ts"
import { MINI_APPS_PAGE, type MiniAppSpec } from "./spec.ts"

/** The heading of the chapter that defines everything. Its own table is the WebApp object's. */
export const CHAPTER = "Initializing Mini Apps"

/** The parts of the page that hold facts. */
export interface Outline extends Pick<MiniAppSpec, "version" | "public_keys"> {
  readonly sections: ReadonlyArray<Section>
  readonly anchors: ReadonlySet<string>
}

/** Finds the chapter of definitions, the newest version and the keys. */
export function readOutline(html: string): Outline {
  if (!html.includes("dev_page_content")) throw notThePage("it has no #dev_page_content element")
  const all = readSections(html)
  const start = all.findIndex(({ title }) => title === CHAPTER)
  if (start < 0) throw notThePage(`it has no chapter "${CHAPTER}"`)
  const end = all.findIndex(({ level }, index) => index > start && level === 3)

  // The changelog comes first on the page, newest release first.
  const version = all
    .slice(0, start)
    .flatMap(({ paragraphs }) => paragraphs)
    .flatMap((paragraph) => paragraph.match(/(?<=^Bot API )\d+(?:\.\d+)+/) ?? [])[0]
  if (version === undefined) throw notThePage("it names no Bot API version")

  const document = parse(html)
  const { text } = document
  return {
    version,
    public_keys: { production: readKey(text, "Production"), test: readKey(text, "Test environment") },
    sections: all.slice(start, end < 0 ? undefined : end),
    anchors: new Set(document.querySelectorAll("a.anchor").flatMap((anchor) => anchor.getAttribute("name") ?? []))
  }
}

/** The error for a page that is something else. */
export function notThePage(evidence: string): CodegenError {
  return new CodegenError(`This is not the Mini Apps page: ${evidence}. Pass ${MINI_APPS_PAGE}, or a saved copy of it.`)
}

function readKey(text: string, label: string): string {
  const [key, ...others] = text.match(new RegExp(`(?<=${label}:\\s+)[\\da-f]{64}\\b`, "g")) ?? []
  if (key !== undefined && others.length === 0) return key
  throw new CodegenError(
    `${label}: the page must give one Ed25519 key under this label. Teach mini-apps/outline.ts the layout.`
  )
}
