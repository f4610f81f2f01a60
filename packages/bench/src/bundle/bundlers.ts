import { build as esbuild } from "esbuild"
import { Rolldown } from "tsdown"

/** Bundles and minifies a file for a browser, into `folder/bot.js` and, if it splits, more files beside it. */
type Bundle = (entry: string, folder: string, splits: boolean) => Promise<unknown>

/** Vite's bundler and Wrangler's, each with its defaults. */
export const BUNDLERS: Readonly<Record<"rolldown" | "esbuild", Bundle>> = {
  rolldown: (entry, folder, splits) =>
    Rolldown.build({
      input: { bot: entry },
      platform: "browser",
      output: { dir: folder, format: "esm", minify: true, codeSplitting: splits }
    }),
  esbuild: (entry, folder, splits) =>
    esbuild({
      entryPoints: { bot: entry },
      platform: "browser",
      bundle: true,
      outdir: folder,
      format: "esm",
      minify: true,
      splitting: splits
    })
}
