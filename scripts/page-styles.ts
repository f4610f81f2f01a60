import { readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import type { Rolldown } from "tsdown"

/** The bundler takes no CSS, so a style sheet is an empty module under another name. */
const SHEET = "\0sheet:"

const inlined = (path: string): string =>
  readFileSync(path, "utf8").replaceAll(/url\("(\.[^"]+\.svg)"\)/g, (_, image: string) => {
    return `url("data:image/svg+xml;base64,${readFileSync(join(dirname(path), image), "base64")}")`
  })

/** Gathers the style sheets that a page imports into one file, in the order of their imports, with their images. */
export const pageStyles = (fileName: string): Rolldown.Plugin => ({
  name: "page-styles",
  async resolveId(name, importer) {
    const found = name.endsWith(".css") ? await this.resolve(name, importer) : null
    return found && { id: `${SHEET}${found.id}.js`, moduleSideEffects: true }
  },
  load: (id) => (id.startsWith(SHEET) ? "export {}" : null),
  generateBundle() {
    const seen = new Set<string>()
    const visit = (id: string): void => {
      if (seen.has(id)) return
      seen.add(id)
      for (const imported of this.getModuleInfo(id)?.importedIds ?? []) visit(imported)
    }
    for (const id of this.getModuleIds()) if (this.getModuleInfo(id)?.isEntry) visit(id)
    const sheets = [...seen].filter((id) => id.startsWith(SHEET)).map((id) => id.slice(SHEET.length, -".js".length))
    this.emitFile({ type: "asset", fileName, source: sheets.map(inlined).join("\n") })
  }
})
