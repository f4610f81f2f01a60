import { resolve } from "node:path"
import type { Rolldown } from "tsdown"

/** A chunk of the modules that a file imports statically, at any depth, and that no earlier chunk has taken, with any `also`. */
const importsOf = (name: string, file: string, ...also: Array<string>): Rolldown.CodeSplittingGroup => {
  const reached = new Set<string>()
  return {
    debugName: name,
    name: (id, graph) => {
      if (reached.size === 0) {
        for (const module of reached.add(resolve(file)))
          for (const next of graph.getModuleInfo(module)?.importedIds ?? []) reached.add(next)
        reached.delete(resolve(file))
        for (const other of also) reached.add(resolve(other))
      }
      return reached.has(id) ? name : null
    }
  }
}

/**
 * How dist is cut into files. Node pays for each file that it loads, so what every bot needs is in few. A user's bundler
 * splits by file, so Markdown, which most bots never use, shares one with nothing else.
 */
export const distChunks: Rolldown.CodeSplittingOptions = {
  includeDependenciesRecursively: false,
  groups: [
    // Apart from the parser, or esbuild would load that at once in any bot, since the entry point exports this.
    { name: "markdown", test: /[\\/]text[\\/]markdown[\\/]markdown\.ts$/ },
    { name: "markdown-parser", test: /[\\/]text[\\/]markdown[\\/](?!load\.)[\w-]+\.ts$/ },
    // Apart from the client, which imports the platform's transport.
    importsOf("transport", "packages/client/src/transport/portable.ts", "packages/client/src/transport/proxy-url.ts"),
    importsOf("node-transport", "packages/client/src/transport/node.ts"),
    importsOf("client", "packages/client/src/index.ts"),
    importsOf("bot", "src/index.ts")
  ]
}
