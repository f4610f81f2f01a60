import { mkdir, readFile, symlink, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { inFreshFolder } from "../bot-process.ts"
import { filesLoadedToAnswer } from "./answer.ts"
import { BUNDLERS } from "./bundlers.ts"

/** The target, in gzipped bytes. */
export const BUNDLE_BUDGET = 60_000

const PACKAGE = fileURLToPath(new URL("../../../../", import.meta.url))

const BOTS = {
  runTgChatBot: `import { runTgChatBot } from "telefect"
runTgChatBot({ ...settings, on_message: [{ handle: ({ update, ctx }) => ctx.reply(update.text) }] })`,
  createBot: `import { createBot } from "telefect"
createBot().onMessage(({ text }) => [text(({ update, ctx }) => ctx.reply(update.text))]).run(settings)`
}

/** What an echo bot loads in order to answer, when it is bundled in one way. */
export interface BundleSize {
  readonly way_in: keyof typeof BOTS
  readonly bundler: keyof typeof BUNDLERS
  /** With code splitting. Without, as for a Worker, every dynamic import is inlined into one file. */
  readonly splits: boolean
  readonly files: number
  /** In bytes. */
  readonly minified: number
  /** In bytes. Each file is compressed by itself, as a server would. */
  readonly gzipped: number
}

const total = (files: ReadonlyArray<Uint8Array>): number => files.reduce((sum, file) => sum + file.length, 0)

/** Bundles the echo bot from the built `dist` in every way, in a project of its own. Rejects if a bundle does not answer. */
export const measureBundle = (): Promise<Array<BundleSize>> =>
  inFreshFolder(async (project) => {
    await mkdir(join(project, "node_modules"))
    await symlink(PACKAGE, join(project, "node_modules", "telefect"), "junction")
    await writeFile(join(project, "package.json"), JSON.stringify({ type: "module" }))
    const sizes: Array<BundleSize> = []
    for (const way_in of ["runTgChatBot", "createBot"] as const) {
      const entry = join(project, `${way_in}.js`)
      await writeFile(entry, BOTS[way_in])
      for (const bundler of ["rolldown", "esbuild"] as const) {
        for (const splits of [true, false]) {
          const folder = join(project, `${way_in}-${bundler}-${splits ? "split" : "single"}`)
          await BUNDLERS[bundler](entry, folder, splits)
          const files = await Promise.all((await filesLoadedToAnswer(folder)).map((path) => readFile(path)))
          const gzipped = total(files.map((file) => gzipSync(file, { level: 9 })))
          sizes.push({ way_in, bundler, splits, files: files.length, minified: total(files), gzipped })
        }
      }
    }
    return sizes
  })
