import { createHash } from "node:crypto"
import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import type { Plugin } from "vite"
import { gatherDeclarations } from "./declarations.ts"

const MODULE = "virtual:editor-types"
const SERVED_AT = "/@editor-types/"

/** Publishes the declarations of `telefect` and `effect` as static files, and tells the editor where they are. */
export function editorTypes(): Plugin {
  let gathered: Map<string, string> | undefined
  const files = () => (gathered ??= gatherDeclarations())
  let serving = false
  let folder: string | undefined

  return {
    name: "telefect:editor-types",

    configureServer(server) {
      serving = true
      server.middlewares.use(SERVED_AT, (request, response) => {
        const text = files().get(request.url?.slice(1) ?? "")
        response.writeHead(text === undefined ? 404 : 200, { "content-type": "text/plain; charset=utf-8" }).end(text)
      })
    },

    resolveId: { filter: { id: /^virtual:editor-types$/ }, handler: () => `\0${MODULE}` },

    load: {
      filter: { id: /virtual:editor-types$/ },
      handler() {
        if (serving) return `export const core_url = "${SERVED_AT}core.json"`
        const hash = createHash("sha256")
        for (const [name, text] of files()) hash.update(name).update(text)
        folder = `assets/types-${hash.digest("hex").slice(0, 8)}`
        const source = files().get("core.json") ?? ""
        const core = this.emitFile({ type: "asset", fileName: `${folder}/core.json`, source })
        return `export const core_url = import.meta.ROLLUP_FILE_URL_${core}`
      }
    },

    // Written beside the bundle, since Vite would compress and list each of these hundreds of files.
    writeBundle({ dir }) {
      if (dir === undefined || folder === undefined) return
      for (const [name, text] of files()) {
        const path = join(dir, folder, name)
        mkdirSync(dirname(path), { recursive: true })
        writeFileSync(path, text)
      }
    }
  }
}
